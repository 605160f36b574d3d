"""Comparing with a judge, and keeping the worst difference for docs/validation.md (`pytest -s` prints it)."""

from collections import defaultdict


class Agreement:
    def __init__(self, title):
        self.title = title
        self.worst = defaultdict(float)

    def check(self, name, ours, theirs, tolerance, scale=0, design=None):
        """The difference is relative to the judge's value, or to `scale` where that is larger."""
        if ours is None or theirs is None:
            assert ours is theirs, (name, ours, theirs, design)
            return
        difference = abs(ours - theirs) / max(abs(theirs), scale) if ours != theirs else 0
        assert difference <= tolerance, (name, ours, theirs, design)
        self.worst[name] = max(self.worst[name], difference)

    def report(self, count):
        assert self.worst, "nothing was compared"
        largest = sorted(self.worst.items(), key=lambda item: -item[1])[:6]
        print(f"\n{self.title}, {count} designs:", ", ".join(f"{name} {value:.1e}" for name, value in largest))
