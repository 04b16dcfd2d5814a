"""A right whole program in Python, for the judge's tests. HABIT picks what it does wrong."""
import os
import sys
import threading

HABIT = os.environ.get("HABIT")


def distances(start: int, roads: list[list[tuple[int, int]]]) -> list[int]:
    found, waiting = [-1] * len(roads), [start]
    found[start] = 0
    for city in waiting:
        for other, length in roads[city]:
            if found[other] < 0:
                found[other] = found[city] + length
                waiting.append(other)
    return found


def solve(x: int, y: int, budget: int, roads: list[list[tuple[int, int]]]) -> int:
    """A knapsack over the cities, which is quick enough for the small subtasks."""
    prices = [sorted(pair) for pair in zip(distances(x, roads), distances(y, roads))]
    if HABIT in ("bad_index", "in_a_thread") and len(roads) == 4:
        return prices[4][0]
    apart, left = 0, budget
    for near, _ in sorted(prices):
        left -= near
        apart += left >= 0
    never = budget + 1
    least = [0]
    for near, far in prices:
        none = never if near + far == prices[x][1] else 0
        padded = [never, never] + least + [never, never]
        least = [min(padded[at + 2] + none, padded[at + 1] + near, padded[at] + far) for at in range(len(least) + 2)]
    joined = [score for score, cost in enumerate(least) if cost <= budget and HABIT != "never_joined"]
    return max([apart] + joined)


def main() -> None:
    numbers = iter(map(int, sys.stdin.read().split()))
    scores = []
    for _ in range(next(numbers)):
        cities, x, y, budget = (next(numbers) for _ in range(4))
        roads: list[list[tuple[int, int]]] = [[] for _ in range(cities)]
        for _ in range(cities - 1):
            one, other, length = (next(numbers) for _ in range(3))
            roads[one].append((other, length))
            roads[other].append((one, length))
        scores.append(solve(x, y, budget, roads))
    print(*scores, sep="\n")


if HABIT == "in_a_thread":
    threading.Thread(target=main).start()
else:
    main()
