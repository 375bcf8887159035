import { lemma4 } from "./lemma-4.js";
import type { Lesson } from "./lesson.js";
import { theorem5 } from "./theorem-5.js";
import { theorem6 } from "./theorem-6.js";
import { theorem8 } from "./theorem-8.js";
import { theorem10 } from "./theorem-10.js";

export const LESSONS: readonly Lesson[] = [lemma4, theorem5, theorem6, theorem8, theorem10];
