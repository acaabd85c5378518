#!/usr/bin/env python3
"""A small listing engine that sits rulecheck's exam, on the standard library alone.

    rulecheck conform --exec 'python3 examples/adapter.py'

It follows the statements in features/, and shares no code or data with the Go
reference. Where a reading allows two answers it often gives the other one: its
wings always start fifty cents past the band, and a basis month opens with 21 strikes.
Of the optional chapters it knows OG-weekly, to show how weeklies are asked about.
To examine your own engine, keep main() and replace the answers.
"""

import json
import sys
from datetime import date, datetime, time, timedelta
from decimal import ROUND_CEILING, Decimal

DAY = timedelta(days=1)
MONDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY = 0, 3, 4, 5, 6

POWER = {
    "underlying": "K3", "settlement_type": "futures", "unit": "MWh", "tick": "0.01", "cabinet_price": "0.0025",
    "price_limits": "none", "expiry_business_day": "2", "first_trade_date": "2009-08-24", "strike_increment": "0.50",
    "first_day_above": "20", "first_day_below": "20", "strikes_each_side": "20",
    "wing_strikes": "10", "wing_increment": "1.00",
}
BASIS = {
    "exercise_style": "european", "settlement_type": "cash", "contract_size": "2500", "unit": "MMBtu", "tick": "0.0001",
    "price_limits": "none", "expiry_business_day": "1", "first_trade_date": "2009-08-03", "strike_increment": "0.01",
    "first_day_above": "10", "first_day_below": "10", "strikes_each_side": "10",
}
SWAPS = {"5M": "NS", "5N": "NX", "4W": "NF", "5H": "PD"}
PRODUCTS = {"9T": POWER, **{code: {**BASIS, "underlying": swap} for code, swap in SWAPS.items()}}

GOLD = {"underlying": "GC", "exercise_style": "american", "settlement_type": "futures", "unit": "troy ounce", "tick": "0.10"}
GOLD_WEEKDAYS = [("G{}M", "2023-05-01"), ("G{}T", "2024-01-22"), ("G{}W", "2023-05-01"), ("G{}R", "2024-01-22"), ("OG{}", "")]
GOLD_WEEKLIES = {
    pattern.format(rank): {**GOLD, "weekday": weekday, "rank": rank, "first_trade_date": launch}
    for weekday, (pattern, launch) in enumerate(GOLD_WEEKDAYS) for rank in range(1, 6)
}
PRODUCTS.update(GOLD_WEEKLIES)


def weekday_from(start, weekday):
    return start + DAY * ((weekday - start.weekday()) % 7)


def next_month(start):
    return (start + 31 * DAY).replace(day=1)


def good_friday(year):
    """Two days before the Sunday after the paschal full moon."""
    golden, century = year % 19, year // 100
    epact = (19 * golden + 15 + century - century // 4 - (8 * century + 13) // 25) % 30
    if epact == 29 or (epact == 28 and golden > 10):
        epact -= 1
    return weekday_from(date(year, 3, 22) + DAY * epact, SUNDAY) - 2 * DAY


def holidays(year):
    days = {
        weekday_from(date(year, 1, 15), MONDAY), weekday_from(date(year, 2, 15), MONDAY), good_friday(year),
        weekday_from(date(year, 5, 25), MONDAY), weekday_from(date(year, 9, 1), MONDAY),
        weekday_from(date(year, 11, 22), THURSDAY),
    }
    fixed = [date(year, 1, 1), date(year, 7, 4), date(year, 12, 25)] + [date(year, 6, 19)] * (year >= 2022)
    for day in fixed:
        if day.weekday() == SUNDAY:
            day += DAY
        elif day.weekday() == SATURDAY and day.month != 1:
            day -= DAY
        days.add(day)
    return days


def new_york(utc):
    """Daylight time as it has been since 2007, so that no zone files are needed."""
    starts = datetime.combine(weekday_from(date(utc.year, 3, 8), SUNDAY), time(7))
    ends = datetime.combine(weekday_from(date(utc.year, 11, 1), SUNDAY), time(6))
    return utc - timedelta(hours=4 if starts <= utc < ends else 5)


class Question:
    """Each public method answers the question of its name."""

    def __init__(self, fields):
        self.fields = fields
        self.day = date.fromisoformat(fields["date"]) if "date" in fields else date.max
        self.resolutions = sorted(fields.get("resolutions", []), key=lambda r: r["effective"])
        self.in_force = [r for r in self.resolutions if r["effective"] <= self.day.isoformat()]
        self.terms = dict(PRODUCTS.get(fields.get("product"), {}))
        for resolution in self.in_force:
            self.terms.update(resolution.get("terms", {}))

    def _is_business_day(self, day):
        if day.isoformat() in self.fields.get("business_days", []):
            return True
        closed = day.isoformat() in self.fields.get("holidays", []) or day in holidays(day.year)
        return day.weekday() < SATURDAY and not closed

    def _back(self, day, count):
        while count:
            day -= DAY
            count -= self._is_business_day(day)
        return day

    def _fixed(self, key):
        contracts = [c for r in self.resolutions for c in r.get("contracts", [])]
        days = [c[key] for c in contracts if c["month"] == self.fields["month"] and key in c]
        return days[-1] if days else None

    def _count(self, term):
        return int(self.terms.get(term, 0))

    def _month_start(self):
        return date.fromisoformat(self.fields["month"] + "-01")

    def _weekly_day(self):
        """The code's weekday, which is in the next month if this one has no fifth."""
        return weekday_from(self._month_start(), self.terms["weekday"]) + 7 * DAY * (self.terms["rank"] - 1)

    def _monthly_gold_expiry(self, start):
        day = self._back(start, 4)
        while day.weekday() == FRIDAY or not self._is_business_day(day + DAY):
            day = self._back(day, 1)
        return day

    def business_day(self):
        return self._is_business_day(self.day)

    def expiry(self):
        if self._fixed("expiry"):
            return self._fixed("expiry")
        if self.fields["product"] in SWAPS and "underlying_last_day" in self.fields:
            return self.fields["underlying_last_day"]
        if self.fields["product"] in GOLD_WEEKLIES:
            return self._back(self._weekly_day() + DAY, 1).isoformat()
        start = self._month_start()
        day = self._back(start, int(PRODUCTS[self.fields["product"]]["expiry_business_day"]))
        for resolution in self.resolutions:
            count = resolution.get("terms", {}).get("expiry_business_day")
            if count and day.isoformat() >= resolution["effective"]:
                amended = self._back(start, int(count))
                day = amended if amended.isoformat() >= resolution["effective"] else day
        return day.isoformat()

    def underlying_expiry(self):
        return self._back(next_month(self._month_start()), 3).isoformat()

    def underlying_month(self):
        start = self._month_start()
        while start.month % 2 or self._monthly_gold_expiry(start).isoformat() <= self.expiry():
            start = next_month(start)
        return start.isoformat()[:7]

    def may_exercise(self):
        if self.terms.get("exercise_style") == "american":
            return self.day.isoformat() <= self.expiry()
        return self.day.isoformat() == self.expiry()

    def month_listed(self):
        if self.fields["product"] in GOLD_WEEKLIES and self._weekly_day().month != self._month_start().month:
            return False
        lists = [r["listed_months"] for r in self.in_force if "listed_months" in r]
        if lists and self.fields["month"] not in lists[-1]:
            return False
        first = self._fixed("first_trade_date") or self.terms["first_trade_date"]
        return first <= self.day.isoformat() <= self.expiry()

    def is_open(self):
        local = new_york(datetime.strptime(self.fields["time"], "%Y-%m-%dT%H:%M:%SZ"))
        if self.fields["venue"] == "floor":
            return time(9) <= local.time() <= time(14, 30) and self._is_business_day(local.date())
        if local.time() <= time(17, 15):
            return self._is_business_day(local.date())
        return local.time() >= time(18) and local.weekday() not in (FRIDAY, SATURDAY)

    def price_valid(self):
        price = Decimal(self.fields["price"])
        if "cabinet_price" in self.terms and price == Decimal(self.terms["cabinet_price"]):
            return self.fields["buyer_effect"] == self.fields["seller_effect"] == "close"
        return price % Decimal(self.terms["tick"]) == 0

    def cash_value(self):
        gain = Decimal(self.fields["settle"]) - Decimal(self.fields["strike"])
        if self.fields["put_call"] == "P":
            gain = -gain
        return str(max(gain, 0) * Decimal(self.terms["contract_size"]))

    def position(self):
        if self.terms["settlement_type"] == "cash":
            return "none"
        return "long" if self.fields["put_call"] == "C" else "short"

    def term(self):
        return self.terms[self.fields["name"]]

    def at_the_money(self):
        increment = Decimal(self.terms["strike_increment"])
        steps = Decimal(self.fields["settle"]) / increment - Decimal("0.5")
        return str(steps.to_integral_value(ROUND_CEILING) * increment)

    def _required(self, money):
        increment = Decimal(self.terms["strike_increment"])
        below = above = self._count("strikes_each_side")
        if self.fields.get("first_day"):
            below, above = self._count("first_day_below"), self._count("first_day_above")
        strikes = [money + i * increment for i in range(-below, above + 1)]
        low, high = strikes[0] - increment, strikes[-1] + increment
        for i in range(self._count("wing_strikes")):
            reach = i * Decimal(self.terms["wing_increment"])
            strikes += [low - reach, high + reach]
        return {strike for strike in strikes if strike > 0 or self.fields["product"] in SWAPS}

    def ladder(self):
        listed = {Decimal(strike) for strike in self.fields.get("listed", [])}
        if self.day < self._back(date.fromisoformat(self.expiry()), self._count("no_new_strikes_days")):
            money = Decimal(self.at_the_money())
            new = sorted(self._required(money) - listed, key=lambda strike: (abs(strike - money), strike))
            limit = self._count("new_strikes_per_day")
            listed.update(new[:limit] if limit and listed else new)
        strikes = [str(strike) for strike in sorted(listed)]
        return {"calls": strikes, "puts": strikes}


def main():
    asks = [name for name in vars(Question) if not name.startswith("_")]
    for line in sys.stdin:
        request = json.loads(line)
        if request["ask"] == "hello":
            reply = {"answer": {"protocol": 1, "name": "example adapter", "supports": asks + ["resolutions", "calendar"]}}
        elif request["ask"] not in asks or request.get("product", "9T") not in PRODUCTS:
            reply = {"unsupported": "this engine does not know that question or product"}
        else:
            reply = {"answer": getattr(Question(request), request["ask"])()}
        print(json.dumps({"id": request["id"], **reply}), flush=True)


if __name__ == "__main__":
    main()
