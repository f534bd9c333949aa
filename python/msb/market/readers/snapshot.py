"""Pick one quote date and one underlying out of a history while it streams past, so that memory holds only those."""

from __future__ import annotations

import datetime

from msb.errors import QuoteError
from msb.market.raw.dates import parse_moment, user_moment
from msb.market.raw.settings import Settings, listing, option
from msb.market.readers.columns import Header
from msb.market.readers.sources.sheet import Row
from msb.market.readers.symbols import family

_ENOUGH = 60  # distinct dates or underlyings after which an unsettled choice is reported without reading on


class Snapshot:
    """Admits the rows that may belong to the chosen date and underlying, and remembers what else went by.

    Whether days or months come first is known only at the end, so a date is admitted if either order gives `as_of`.
    So is every date in the first `patience` rows, which may all be one chain. `choose_day` has the last word.
    """

    def __init__(self, header: Header, settings: Settings, patience: int) -> None:
        self._patience = patience
        self.date_column = header.get("quote_date", [None])[0]
        self.name_column = header.get("underlying", [None])[0]
        self.as_of = None if settings.as_of is None else user_moment(settings.as_of).date
        self.underlying = None if settings.underlying is None else family(str(settings.underlying))
        self.dates: dict[str, bool] = {}
        self.names: dict[str, None] = {}
        self._days: set[frozenset[datetime.date]] = set()

    @property
    def chooses(self) -> bool:
        """Without a column of dates or underlyings, every row is admitted."""
        return self.date_column is not None or self.name_column is not None

    def admits(self, row: Row) -> bool:
        cells = row[1]
        if self.name_column is not None and (name := family(cells[self.name_column])):
            self.names[name] = None
            if self.underlying is None and len(self.names) > _ENOUGH:
                self.check(True)
            if name != (self.underlying or next(iter(self.names))):
                return False
        if self.date_column is None:
            return True
        text = cells[self.date_column]
        if text not in self.dates:
            self.dates[text] = self._may_be_chosen(text)
        self._patience -= 1
        return self.dates[text] or self._patience > 0

    def _may_be_chosen(self, text: str) -> bool:
        """The first date is admitted too: if it is the only one, `as_of` overrides it."""
        days = frozenset(moment.date for order in (True, False) if (moment := parse_moment(text, order)))
        if not days:
            return True
        self._days.add(days)
        if self.as_of is None and len(self._days) > _ENOUGH:
            certain = sorted(day for either in self._days if len(either) == 1 for day in either)
            examples = listing([*certain[:5], "..."])
            raise QuoteError(f"there are many quote dates ({examples}). Choose one with {option('as_of')}.")
        return len(self._days) == 1 or (self.as_of in days if self.as_of else len(self._days) <= 2)

    def check(self, any_rows: bool) -> None:
        """Raise if the choice of underlying is open or absent, or no row is left."""
        if self.names:
            choose_underlying(list(self.names), self.underlying)
        if not any_rows:
            raise QuoteError("there are no quotes under the headings. Check that the download or export finished.")


def choose_underlying(names: list[str], wanted: str | None) -> str:
    """The one of `names` to read."""
    if wanted is None and len(names) > 1:
        raise QuoteError(
            f"there are several underlyings ({listing(sorted(names))}). Choose with {option('underlying')}."
        )
    if wanted is not None and family(str(wanted)) not in names:
        raise QuoteError(
            f"there is no underlying {wanted}. Give {option('underlying')} one of {listing(sorted(names))}."
        )
    return names[0] if wanted is None else family(str(wanted))
