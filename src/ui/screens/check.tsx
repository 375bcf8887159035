// The Check screen is the scoreboard of the chosen algorithm.
export { Scoreboard as Check } from "../scoreboard/scoreboard.js";
