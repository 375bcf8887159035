"""Makes random generators follow --seed, and notices when the user's code draws from one.

A generator is "free" unless the code has seeded it with a constant. Only a draw from a free generator can make
an algorithm randomised.
"""
import os
import random
from opcode import opmap
from types import CodeType, MethodType

from after_import import after_import
from own_code import is_loading_library, own_frame

# Code that imports one of these can compute a seed from the clock, its process id or its environment.
SOURCES_OF_CHANGE = {"time", "datetime", "os", "uuid"}
# After a draw, more generators matter only if the file is still loading, and then there are few.
MOST_WATCHED_AFTER_DRAW = 100
# From Python 3.14, a small integer is part of an instruction, and is not among the code's constants.
LOAD_SMALL_INT = opmap.get("LOAD_SMALL_INT")


def literals(constant):
    """The numbers and strings that are written in a piece of compiled code."""
    if isinstance(constant, tuple):
        return [one for part in constant for one in literals(part)]
    if not isinstance(constant, CodeType):
        return [constant]
    steps = zip(constant.co_code[::2], constant.co_code[1::2])
    return literals(constant.co_consts) + [argument for step, argument in steps if step == LOAD_SMALL_INT]


class Seeding:
    def __init__(self, code, imports):
        """`code` is the user's compiled file, and `imports` names the modules that it imports."""
        self.code = code
        self.seeds_may_change = not SOURCES_OF_CHANGE.isdisjoint(imports)
        self.seed = self.seeds_given = 0
        self.drew = False
        self.on_draw = lambda: None
        self.numpy = None
        self.is_redraw = False
        self.extremes_left = 0
        # These are the free generators that libraries have made before the first run, or None once it has begun.
        self.made_early = []
        self.adopt_random()
        after_import("numpy.random", self.adopt_numpy)

    def follow(self, seed, redraw):
        """Starts a run. `redraw` is a `Redraw` of job.ts, or None."""
        self.seed = redraw["seed"] if redraw else seed
        self.is_redraw = bool(redraw)
        if redraw and "extreme" in redraw:
            self.extreme, self.extremes_left = redraw["extreme"]["value"], redraw["extreme"]["count"]
        for generator in self.made_early:
            if generator._is_free:
                self.reseed(generator, self.next_seed())
        self.made_early = None
        self.reseed(random._inst, self.seed)
        random._inst._is_free = True
        if self.numpy:
            self.numpy.follow(self.seed)

    def next_seed(self):
        """A seed for a generator that would have seeded itself from the system."""
        self.seeds_given += 1
        return self.seed + (self.seeds_given << 64)

    def is_ours_to_choose(self, seed):
        """Whether to seed a free generator ourselves. A redraw replaces a computed seed too, since the clock that
        it comes from may not have moved.
        """
        return seed is None or self.is_redraw

    def is_constant(self, seed):
        if seed is None:
            return False
        if not self.seeds_may_change:
            return True
        frame = own_frame()
        written = literals((self.code, frame and frame.f_code))
        parts = seed if isinstance(seed, (list, tuple)) else [seed]
        return all(isinstance(part, (int, float, str, bytes)) and part in written for part in parts)

    def notice_draw(self):
        if not self.drew and not is_loading_library():
            self.drew = True
            self.on_draw()

    def finish(self):
        """Notices the draws from NumPy, which show only as a change in a generator's state."""
        if self.numpy:
            self.numpy.notice_draws()

    def watch_afresh(self, on_draw):
        """Reports the draws so far, and then calls `on_draw` at the next one."""
        self.finish()
        if self.drew and self.numpy:
            self.numpy.watched = {one: (state, state()) for one, (state, _) in self.numpy.watched.items()}
        self.drew, self.on_draw = False, on_draw

    def adopt_random(self):
        self.reseed = random.Random.seed

        def seed(generator, a=None, *more, **keywords):
            generator._is_free = not self.is_constant(a)
            if generator._is_free and self.is_ours_to_choose(a):
                a = self.next_seed()
            if self.made_early is not None:
                self.made_early.append(generator)
            self.reseed(generator, a, *more, **keywords)

        def noticing(method):
            def draw(generator, *args):
                if not self.drew and generator._is_free:
                    self.notice_draw()
                if self.extremes_left and generator._is_free and method.__name__ != "getstate":
                    self.extremes_left -= 1
                    return int(self.extreme * 2**53) << args[0] >> 53 if args else self.extreme
                return method(generator, *args)

            return draw

        def urandom(size, from_system=os.urandom):
            self.notice_draw()
            return from_system(size)

        random.Random._is_free = True
        random.Random.seed = seed
        random.seed = MethodType(seed, random._inst)
        # Every other method draws through these.
        for name in ("random", "getrandbits", "getstate"):
            setattr(random.Random, name, noticing(getattr(random.Random, name)))
            setattr(random, name, getattr(random._inst, name))
        # SystemRandom and `secrets` draw through the second of these.
        os.urandom = random._urandom = urandom

    def adopt_numpy(self, module):
        self.numpy = NumpySeeding(self, module)
        self.numpy.follow(self.seed)


class NumpySeeding:
    """NumPy's generators are compiled, so a draw cannot be intercepted. Their states are compared instead."""

    def __init__(self, seeding, module):
        self.seeding = seeding
        self.shared = module.mtrand._rand
        # This maps each free generator to a function that gives its state, and to the state that it started in.
        self.watched = {}
        self.is_making_legacy = False
        self.make_generator = getattr(module, "default_rng", None)
        module.seed = lambda seed=None: self.reseed(self.shared, self.shared.seed, seed)
        module.set_state = self.set_shared_state
        module.RandomState = self.watched_class(module.RandomState)
        if hasattr(module, "bit_generator"):
            module.default_rng = self.watched_default_rng(module.default_rng, module.SeedSequence)
            module.bit_generator.randbits = self.entropy

    def follow(self, seed):
        # A library that was loaded before the run may have made generators, and drawn from them.
        for generator, (state, _) in list(self.watched.items()):
            if hasattr(generator, "bit_generator"):
                generator.bit_generator.state = self.make_generator(self.seeding.next_seed()).bit_generator.state
                self.watched[generator] = state, state()
            elif generator is not self.shared:
                generator.seed()
        self.shared.seed(seed % 2**32)
        self.watch_legacy(self.shared)

    def watch_legacy(self, generator):
        def state():
            _, words, *rest = generator.get_state()
            return words.tobytes(), rest

        self.watched[generator] = state, state()

    def notice_draws(self):
        is_in_run = self.seeding.made_early is None
        if is_in_run and not self.seeding.drew and any(state() != first for state, first in list(self.watched.values())):
            self.seeding.notice_draw()

    def is_constant(self, seed):
        # A generator or a SeedSequence was dealt with when it was made.
        return type(seed).__module__.startswith("numpy.random") or self.seeding.is_constant(seed)

    def entropy(self, _bits):
        """Seeds a generator that we cannot watch, such as PCG64(). Making one therefore counts as a draw."""
        if self.is_making_legacy:
            # RandomState asks for entropy even when it is given a seed, and then discards it.
            return 0
        self.seeding.notice_draw()
        return self.seeding.next_seed()

    def reseed(self, generator, set_seed, seed):
        self.notice_draws()
        self.watched.pop(generator, None)
        is_free = not self.is_constant(seed)
        if is_free and self.seeding.is_ours_to_choose(seed):
            seed = list(self.seeding.next_seed().to_bytes(16, "little"))
        set_seed(seed)
        if is_free:
            self.watch_legacy(generator)

    def set_shared_state(self, state):
        self.notice_draws()
        self.shared.set_state(state)
        self.watch_legacy(self.shared)

    def watched_default_rng(self, make, make_sequence):
        def default_rng(seed=None):
            if self.is_constant(seed):
                return make(seed)
            sequence = make_sequence(self.seeding.next_seed() if self.seeding.is_ours_to_choose(seed) else seed)
            generator = make(sequence)

            def state():
                return generator.bit_generator.state, sequence.n_children_spawned

            if not self.seeding.drew or len(self.watched) < MOST_WATCHED_AFTER_DRAW:
                self.notice_draws()
                self.watched[generator] = state, state()
            return generator

        return default_rng

    def watched_class(self, original):
        class StandsForOriginal(type):
            def __instancecheck__(cls, value):
                return original.__instancecheck__(value)

        class RandomState(original, metaclass=StandsForOriginal):
            def __init__(generator, seed=None):
                self.is_making_legacy = True
                try:
                    self.reseed(generator, super().__init__, seed)
                finally:
                    self.is_making_legacy = False

            def seed(generator, seed=None):
                self.reseed(generator, super().seed, seed)

        return RandomState
