"""How soon "When can we deliver so many more?" is answered, beside solving the month with a dummy order.

    python -m benchmarks.promise [MONTH.xlsx ...]

Each month is solved, and then asked about products spread over its order book. The baseline is one solve of
the month with the new order on the day that was found, which a planner would have had to guess.
"""

import argparse
import time
from pathlib import Path

from foundry_planner import read_month, solve
from foundry_planner._model.promise import Question, free_order_name
from foundry_planner._solvers.promising import answer_question

MONTHS = Path(__file__).parent / "months"
PRODUCTS_ASKED = 3
PIECES = (1000, 5000)


def questions(problem, plan):
    products = list(dict.fromkeys(order.product for order in problem.orders))
    for product in products[:: max(1, len(products) // PRODUCTS_ASKED)][:PRODUCTS_ASKED]:
        for pieces in PIECES:
            yield Question(problem, plan, free_order_name(problem, product), product, pieces)


def measure(question):
    began, answered = time.perf_counter(), []
    answer = answer_question(question, on_answer=lambda _: answered.append(time.perf_counter() - began))
    whole = time.perf_counter() - began
    if (offer := answer.earliest) is None:
        return "none", "", "", "", "", f"{whole:.1f}", "", ""
    baseline = solve(offer.result.problem).seconds
    return (
        f"about {offer.order.due}" if offer.is_estimate else offer.order.due,
        answer.impossible_through,
        f"{offer.added_changeovers:+}",
        len(offer.moved),
        f"{answered[0]:.2f}",
        f"{whole:.1f}",
        f"{baseline:.1f}",
        f"{answered[0] / baseline:.3f}",
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("months", nargs="*", type=Path, default=[MONTHS / "plant-01.xlsx"])
    headings = ("Month", "Asked", "Day", "Impossible through", "Changeovers", "Machine-days changed",
                "First answer, s", "Whole, s", "Baseline, s", "First ÷ baseline")  # fmt: skip
    months = parser.parse_args().months
    print("|", " | ".join(headings), "|\n" + "|---" * len(headings) + "|")
    for path in months:
        problem = read_month(path).problem
        for question in questions(problem, solve(problem).plan):
            cells = (path.stem, f"{question.pieces} {question.product}", *measure(question))
            print("|", " | ".join(map(str, cells)), "|", flush=True)


if __name__ == "__main__":
    main()
