package readings

// The readings of the five chapters. Those of other options follow on.
const (
	BusinessDay ID = iota + 1
	BasisExpiry
	PowerExpiry
	AfterThanksgiving
	ListedThroughExpiry
	AtTheMoney
	NegativeStrikes
	BasisFirstDay
	FirstDay
	Wings
	WingSlips
	WingsAfterMove
	PositiveStrikes
	StrayStrikes
	NoStrikesAtExpiry
	StrikeResolutions
	TradedStrikes
	PowerTerms
	Cabinet
	Hours
	Months
	NoLimits
	ExpiryBeforeAmendment
	AbsurdStrikes
	Continuity
	PutValue
	ShortLadders
	OwnSettlement
)

// The chapters that a part can be confined to.
var (
	power = []string{"902A"}
	basis = []string{"520B", "621B", "619B", "625B"}
)

func init() {
	define(BusinessDay, "Business days",
		part{text: "The exchange is open on weekdays, except for New Year's Day, Martin Luther King Day, Presidents' Day, Good Friday, Memorial Day, Juneteenth (since 2022), Independence Day, Labor Day, Thanksgiving and Christmas. One that falls on a Sunday is kept on the Monday, and one on a Saturday on the Friday, save New Year's Day, which then lapses. Columbus Day, Veterans Day and days of mourning are open. A calendar file can close or open any day."},
	)
	define(BasisExpiry, "When a basis option expires",
		part{text: "It expires with its swap, and the swap's chapter is not to hand. The swap's last day is taken from a resolution or from separate settlements, where one gives it. Otherwise it is assumed to be the final business day before the contract month, which is how ICE's matching contracts work. A last day that the feed itself gives is wrong if the exchange is closed on it, or if it is over five business days from the assumed one. Any other departure is a warning, and leaves the clause checked in part, along with any other clause that the date would excuse."},
	)
	define(PowerExpiry, "902A's expiry in practice",
		part{text: "The built-in chapter keeps to the text: the second business day from the month's end. In CME's volume reports, open interest dropped one business day sooner at all eight expiries seen between December 2015 and March 2017. No amending notice was found, so that rule ships only as an example resolution, marked as inferred."},
	)
	define(AfterThanksgiving, "The Friday after Thanksgiving",
		part{text: "It counts as a business day. CME's published calendar has at times moved one expiry away from it, as for natural gas in November 2009 and 2010, so a resolution can set the date for a single month."},
	)
	define(ListedThroughExpiry, "The last day of a listing",
		part{text: "A contract may still be listed on the day it expires, and on no later day."},
	)
	define(AtTheMoney, "At the money",
		part{text: "It is worked out from the settlement, on the business day before, of the underlying month that the option is on. A tie goes down, below zero too, so -0.125 becomes -0.13. If that one settlement is absent the ladder is not checked, and no older price is used in its place."},
	)
	define(NegativeStrikes, "Basis strikes can be negative",
		part{text: "A basis is a price difference, so its strikes run through zero. Rule 05(A)(i) speaks of a difference but names only one price, and that phrase is disregarded."},
	)
	define(BasisFirstDay, "A basis month's first day",
		part{text: "Rule 05(A) gives the at-the-money strike and ten higher, so those 11 are required, as puts and as calls. Rule 05(B) and the launch notice, SER-4915 of 20 July 2009, also have ten lower, so these are accepted too."},
	)
	define(FirstDay, "Knowing the first day",
		part{text: "A month's first day comes from a resolution, or else is the earliest date in its first_trade_date column. With neither, a month that joins a feed part-way may meet 05(A) or 05(B) on that day. Every other day is held to 05(B)."},
		part{text: "Months open in order, so a feed gets a warning if its own first trade date excuses the lower half of a ladder though a later month opened sooner, or though the month is owed and is the next to expire. A month beyond those that the user names may have just a first day's strikes, with a warning.", only: basis},
	)
	define(Wings, "Where 902A's wings start",
		part{text: "Each wing is ten strikes a dollar apart, beyond the 41 central strikes. Rule 05(A)(iv) starts the upper wing at the first strike that divides by $0.50. Every strike does, so read literally that wing starts $0.50 above the central strikes; read with its one-dollar spacing it starts $1.00 above. On each side either series passes if it is whole. Expected listings use the one on whole dollars, because in CME's SPAN files of 2018 to 2021 the wings of crude oil and natural gas options fall on their own step, in 71 months of 71."},
	)
	define(WingSlips, "Slips in 902A.05(B)",
		part{text: "Parts (ii) and (iii) begin with one-dollar strikes and go on to say fifty cents and five cents. Both are read as one dollar. Part (iii) asks for \"up to ten\" lower strikes, which alone could allow any number. Since it goes on to keep each above zero, it is read as ten unless zero leaves room for fewer, and a shorter wing is an error."},
	)
	define(WingsAfterMove, "Wings after the market moves",
		part{text: "Strikes once listed remain, which blurs where the fifty-cent strikes end. The wings are measured from the band required today, and other strikes on the grid are no fault."},
	)
	define(PositiveStrikes, "902A strikes at or below zero",
		part{text: "None is ever required, and listing one is an error. It is only a warning if the central band would extend that far, or on a month's first day, because 05(A) names no floor."},
	)
	define(StrayStrikes, "Strikes that no rule asks for",
		part{text: "A strike off the grid is always an error. One on the grid but outside a first day's ladder is a warning, and so is one that disappears from one day to the next. Rule 05 governs trading too, so a trade in a strike that the day's full listing lacks is a warning."},
	)
	define(NoStrikesAtExpiry, "Expiry day",
		part{text: "Rule 05(B) covers the days before expiry, so no strike has to be added on the day itself. The strikes that were required on the day before must still be there, unless the day's own ladder is met."},
	)
	define(StrikeResolutions, "Resolutions under 05(C)",
		part{text: "A resolutions file can change the increments, the first day's count, the number of strikes added in a day, and the period before expiry in which none is added. Under a daily limit, the strikes nearest the money are due first. A strike of an earlier increment remains valid, except in a month that began after the change. A resolutions file can also amend what 05(C) does not name, such as the expiry, tick or hours, since the exchange changes those by notice. Each report lists what the resolutions changed."},
	)
	define(TradedStrikes, "Files of traded strikes",
		part{text: "NYMEX's bulletins and CME's option CSV leave out strikes with no activity. Their profiles say so, and absent strikes are then not checked."},
	)
	define(PowerTerms, "902A's style and size",
		part{text: "The chapter gives neither, so neither is judged, and MW passes as its unit beside MWh. That 9T is American, and that it is for 80 MWh, rests on CME's launch release of 12 August 2009 alone. Exercise makes the holder of a call long one future, and the holder of a put short."},
	)
	define(Cabinet, "Cabinet trades",
		part{text: "Only 902A has them."},
		part{text: "The price is $0.0025 a MWh, and both parties must be closing. The chapter equates that with $1.00, which implies a contract of 400 MWh, while CME's launch release of 12 August 2009 says 80. Only the price for each MWh is judged, and $1.00 a MWh is an ordinary price. If the parties' positions are unknown, the price is not checked.", only: power},
	)
	define(Hours, "Hours",
		part{text: "Times are on New York's wall clock and include both ends, so 14:30:00 is open and 14:30:01 is not. On a holiday the floor is shut, and ClearPort is faulted only up to 17:15, as the evening belongs to the next trade date."},
		part{text: "The last words of 902A.04 are a stray copy from 902A.03.", only: power},
	)
	define(Months, "Trading months",
		part{text: "The exchange chooses them. Unless a resolution or the user says which are owed, the checks are that nothing is listed before trading began, and that no month vanishes."},
	)
	define(NoLimits, "Price limits",
		part{text: "Any stated limit fails. Placeholders do not count: a low limit of at most one tick, a high limit of at least 999 that is made of nines, or both limits zero."},
	)
	define(ExpiryBeforeAmendment, "Expiries listed before an amendment",
		part{text: "A listing dated before a resolution takes effect may show the expiry that was right at the time, or the amended one. An amendment never moves an expiry into the past: a month keeps its date if the new rule would end it before the amendment began."},
	)
	define(AbsurdStrikes, "The reach of the grid",
		part{text: "The chapters set no highest strike. One that is over a million increments from zero is taken for a scaling fault and reported as off the grid."},
	)
	define(Continuity, "Gaps in a feed of several days",
		part{text: "An unexpired month that a feed has on one day is owed on every later business day up to the feed's last, unless a resolution delists it. A day with no row for the product is an error, unless the profile says that the feed has only some days. So is a day without the month."},
	)
	define(PutValue, "When a put is valued",
		part{text: "Rule 03 values a call on expiration, but a put \"on exercise\". Rule 02 allows no exercise before expiry, so the two are read as one moment, and both sides of a month have one final price."},
	)
	define(ShortLadders, "Ladders that no settlement could excuse",
		part{text: "Without a settlement it is not known which strikes are required, and on expiry day that takes the settlement of two business days before. But a full listing must still have puts and calls, each as many as the shortest ladder that rule 05 could require. Fewer is an error. Enough leaves the clause not checked, though on expiry day it counts against the clause only if no strike is near the money."},
	)
	define(OwnSettlement, "Whose settlement centres a ladder",
		part{text: "Settlements given separately outrank the feed's own column. If they are given but lack the day, the ladder is held to the feed's price with a warning, and counts as checked in part. If none are given, the feed's price is used and the report says so."},
	)
}
