"""Records which statements of the user's own files run."""
import os
import sys

from own_code import is_own


class LineCoverage:
    def __init__(self, files):
        """Starts recording. Each file has its `path`, the name to report as `file`, and its `statements`."""
        self.files = files
        self.lines = {}
        self.tracers = {}
        sys.settrace(self.on_call)
        if "threading" in sys.modules:
            sys.modules["threading"].settrace(self.on_call)

    def on_call(self, frame, _event, _argument):
        filename = frame.f_code.co_filename
        if filename not in self.tracers:
            self.tracers[filename] = self.tracer_for(filename) if is_own(filename) else None
        return self.tracers[filename]

    def tracer_for(self, filename):
        record = self.lines.setdefault(os.path.realpath(filename), set()).add

        def on_event(frame, event, _argument):
            if event == "line":
                record(frame.f_lineno)
            return on_event

        return on_event

    def finish(self):
        """Gives a FileCoverage (see job.ts) for each file. A statement is known by its first line."""
        sys.settrace(None)
        covered = []
        for file in self.files:
            seen = self.lines.get(os.path.realpath(file["path"]), set())
            ran = {first for first, last in file["statements"] if not seen.isdisjoint(range(first, last + 1))}
            not_run = {first for first, _ in file["statements"]} - ran
            covered.append({"file": file["file"], "ran": sorted(ran), "notRun": sorted(not_run)})
        return covered
