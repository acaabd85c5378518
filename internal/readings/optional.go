package readings

// The readings of the optional chapters.
const (
	Specifications ID = OwnSettlement + 1 + iota
	KnownDates
	OldHolidays
	PublishedDates
	MetalsProviso
	OnRequest
	Tiers
	WeeklyCodes
	WeeklyHolidays
	WeeklyFuture
	WeekliesOwed
)

func init() {
	define(Specifications, "Chapters drawn from specifications",
		part{text: "The text of these chapters was not to hand. Their terms come from CME's specification pages and notices, and from real listings. So their clauses go by topic and not by the exchange's numbers, and hours and limits are not judged, nor which months of a monthly option are listed. Whether they allow cabinet trades is not known, so a price of a fifth of a tick or less only warns."},
	)
	define(KnownDates, "Terms that are known only for some dates",
		part{text: "Each term has a source and a period. Outside the period it is not checked, and on a weak source it only warns. A term that was seen in real files is taken to hold from the first month in which it was seen to the last. A row with no trade date meets only terms that are still current, and an expiry rule goes by the date that it gives. What a resolution states is firm from its date. At any date, no option outlives its contract month, and a month with ten strikes has both puts and calls."},
	)
	define(OldHolidays, "A holiday that came after the listing",
		part{text: "CME's page on crude oil futures says that a listed date stands if the holidays later change. Whether every such date did stand is not known, so the old and the new both pass, in any month that could have been listed before the change. In a row dated after the change the old date gets a warning, since one such date of LO is known to have moved. Juneteenth and London's holidays of 2020, 2022 and 2023 count as known from the start of their first year."},
	)
	define(PublishedDates, "Published dates that depart from the rule",
		part{text: "A few are on record, most of them near Thanksgiving or New Year, and the chapter file lists them. Such a date replaces the rule's. If it was published years ahead and nothing confirms it, either passes."},
	)
	define(MetalsProviso, "Fridays and holiday eves in metals",
		part{text: "An expiry that falls on a Friday or on the eve of a holiday moves back one business day. The specification does not say what happens if that day is one too. CME's Daily Bulletin of 26 January 2022 has that December's gold and silver options ending on Tuesday 22 November, two moves back. So the move is repeated, and the date after one move is wrong."},
	)
	define(OnRequest, "Strikes and months listed on request",
		part{text: "The exchange adds finer strikes on request, so a strike off the known grid is only a warning. It also opens far months that way: eleven months in CME's SPAN files have just one or two strikes, the nearest of them 13 months ahead. The ladder of such a month is reported as not checked."},
	)
	define(Tiers, "Tiers, and the foot of a ladder",
		part{text: "Each tier starts on the first multiple of its own step beyond the band, or beyond the tier before it, as in every full month of the real listings. Strikes at or below zero were listed in 2020, so they are allowed, but none is required."},
	)
	define(WeeklyCodes, "Weeklies that cannot exist",
		part{text: "The digit in a weekly's code is its weekday's rank in the contract month, holidays included. So a month with four Mondays has no fifth Monday's weekly. Nor is there one before its weekday was launched. Where only the month or year of a launch is known, a weekly in that time may be listed or not."},
	)
	define(WeeklyHolidays, "Weeklies on holidays and on the monthly option's last day",
		part{text: "No weekly expires on a closed day. Where the exchange's rule is not known, a feed may move the weekly to the business day before, or leave it out. Where the exchange says that none is listed on such a day, listing one is an error, or on a weak source a warning."},
	)
	define(WeeklyFuture, "A weekly's future",
		part{text: "A weekly is on the same future as the first monthly option to expire after it. CME says so of crude oil. For metals it is inferred from prices, and for gas it is assumed, so there another month only warns."},
	)
	define(WeekliesOwed, "The weeklies that are owed",
		part{text: "The exchange lists four weeks of each weekday, but the day on which the fourth opens is not known. So a family that is owed must have the next three weeks, less any weekly that may not be listed. A weekday with no rows at all is only a warning, since some vendors carry only Fridays. Any weekly that an earlier day had is owed until it expires."},
	)
}
