"""Timing a job beside its peer."""

from __future__ import annotations

import time
from typing import Callable, NamedTuple


class Row(NamedTuple):
    work: str
    ours: float  # seconds
    peer: float
    goal: float  # the highest ratio of our time to the peer's that meets it

    def __str__(self) -> str:
        ratio = self.ours / self.peer
        verdict = "met" if ratio <= self.goal else "MISSED"
        return (
            f"{self.work:<46} {self.ours:7.3f} s  peer {self.peer:7.3f} s  "
            f"ratio {ratio:5.2f}  goal {self.goal:5.2f}  {verdict}"
        )


def seconds(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def race(work: str, ours: Callable, peer: Callable, goal: float, rounds: int = 3) -> Row:
    """The best wall time of each, taken in turns so that both meet the same machine."""
    times = [(seconds(ours), seconds(peer)) for _ in range(rounds)]
    return Row(work, *map(min, zip(*times)), goal)
