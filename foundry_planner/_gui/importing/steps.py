"""Where a dialog of the reading leads."""

from enum import IntEnum


class Step(IntEnum):
    """What comes next, as a dialog's `exec` answers it. The first two are Qt's own Rejected and Accepted."""

    GIVE_UP = 0
    GO_ON = 1
    READ_AGAIN = 2
    REVIEW = 3
    ADD_PLANT = 4
    WITHOUT_ORDERS = 5
    DONE = 6
