"""The fisherman box: the boats' state, and what their owners decide when accounts are settled."""

from enum import IntEnum

import numpy as np

from m5desk.engine import accounts
from m5desk.engine.accounts import BoatSheet
from m5desk.engine.arrays import Array, Mask, ratio
from m5desk.engine.boats import Boats
from m5desk.engine.events import StateEvent
from m5desk.engine.parameters import Parameters, for_formulas


class Exit(IntEnum):
    """Why a boat is out of its fleet."""

    NONE = 0
    BANKRUPT = 1
    SCRAPPED = 2
    WITHDRAWN = 3


class FishermanBox:
    """Every boat through a batch of iterations. Arrays are (B, n) unless they are by fleet."""

    def __init__(
        self,
        boats: Boats,
        parameters: Parameters,
        trend: Array,
        steps_per_year: int,
        iterations: int,
    ) -> None:
        self.boats = boats
        self.values = BoatSheet(boats, steps_per_year)
        self.trend = trend  # T, (G, n)
        self.left: Mask = boats.left > 0
        self.exit_step = np.full((len(boats.fleet), iterations), -1, dtype=np.int32)
        self.exit_reason = np.zeros(self.exit_step.shape, dtype=np.int8)
        self.values["open"] = self.values["allowed"] = np.ones((1, 1))
        for key, values in parameters.items():
            if key.stock is None:
                self.set_parameter(key.field, values)
        for field, values in boats.state.items():
            self.set_state(field, values)

    def set_parameter(self, field: str, values: Array) -> None:
        values = for_formulas(field, values)
        if field == "fleet.q_trend_pct":
            self._trend_in_step = np.exp(np.log1p(values) * self.values.dt)
        self.values[field] = self.boats.spread(field, values)

    def state(self, field: str) -> Array:
        """A state field in the units in which it is entered."""
        if field == "boat.condition_pct":
            return 100 * self.values["capital"] / self.boats.new_value
        return self.values[field] * (100 if field.endswith("_pct") else 1)

    def set_state(self, field: str, values: Array) -> None:
        values = for_formulas(field, values)
        if field == "boat.condition_pct":
            self.values["capital"] = self.boats.new_value * values
        else:
            self.values[field] = values * ~self.left if field == "boat.active" else values

    def apply(self, event: StateEvent, step: int) -> None:
        """An event on the boats' state. It does not reach those that have left."""
        before = self.state(event.field)
        after = event.applied_to(before, spared=self.left)
        self.set_state(event.field, after)
        if event.field == "boat.active":
            self._note_exits(after < before, step, Exit.WITHDRAWN)
            self._note_exits(after > before, -1, Exit.NONE)

    def _note_exits(self, who: Mask, step: int, reason: Exit) -> None:
        np.copyto(self.exit_step, step, where=who)
        np.copyto(self.exit_reason, int(reason), where=who)

    def u(self) -> Array:
        """U = Σ power · Q · days · effort_pct over each fleet's active boats: (G, n)."""
        return self.values(accounts.u_without_trend) * self.trend

    def advance_trend(self) -> None:
        self.trend = self.trend * self._trend_in_step

    def settle(self, totals: dict[str, Array], step: int, whole_year: bool) -> None:
        """The four outcomes, from the accounts summed since they were last settled."""
        v = self.values
        capital, effort, profit = v["capital"], v["boat.effort_pct"], totals["profit"]
        debt = np.maximum(0, v["boat.debt"] - totals["repayment"])

        # 1. A profit is reinvested in part.
        invested = v["fleet.reinvest_pct"] * np.maximum(profit, 0)

        # 2. A loss is borrowed, up to the credit limit; in port for part of a year, all of it is.
        loss = np.maximum(-profit, 0)
        borrowed = np.minimum(loss, np.maximum(0, v["country.credit_limit_pct"] * capital - debt))
        in_port = np.False_ if whole_year else (totals["effort"] == 0) & (loss > 0)
        if not whole_year:
            borrowed = np.where(in_port, loss, borrowed)

        # 3. What remains is saved on maintenance, and then on days at sea.
        remaining = loss - borrowed
        saved = np.minimum(remaining, totals["maintenance_cost"])
        rest = remaining - saved
        bankrupt = rest > totals["daily_cost"]
        cut = (rest > 0) & ~bankrupt
        next_effort = np.where(cut, effort * (1 - ratio(rest, totals["daily_cost"])), 1.0)

        # 4. A boat that cannot save that much leaves, and so does one that is better scrapped.
        offer = v["fleet.scrapping_price"]
        scrapped = (loss > 0) & (offer > 0) & (offer >= capital) & ~in_port
        self._note_exits(bankrupt, step, Exit.BANKRUPT)
        self._note_exits(scrapped, step, Exit.SCRAPPED)
        self.left = self.left | bankrupt | scrapped

        v["capital"] = np.maximum(0, capital + invested - saved) + totals["subsidy"]
        v["boat.debt"] = debt + borrowed
        v["boat.effort_pct"] = np.where(in_port | (totals["time_active"] == 0), effort, next_effort)
        v["boat.active"] = v["boat.active"] * ~self.left
