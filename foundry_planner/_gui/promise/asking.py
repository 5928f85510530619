"""Answering a question in the background: a QThread drives the search process."""

from PySide6.QtCore import QThread, Signal

from foundry_planner._model.promise import Answer, Question
from foundry_planner._solvers import background


class Asking(QThread):
    """One search for an answer. Once it has finished, it holds the last answer or the error."""

    answered = Signal(object)
    """Each better `Answer` on the way."""

    def __init__(self, question: Question, seed: int) -> None:
        super().__init__()
        self.answer: Answer | None = None
        self.error: Exception | None = None
        self._question, self._seed = question, seed
        self._stopped = False

    def stop(self) -> None:
        self._stopped = True

    def run(self) -> None:
        try:
            self.answer = background.answer_in_process(
                self._question, seed=self._seed, stop=lambda: self._stopped, on_answer=self.answered.emit
            )
        except Exception as error:
            self.error = error
