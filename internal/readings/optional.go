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
		part{text: "The text of the optional chapters was not available. Their terms come from CME's specification pages and notices, and from real listings. So their clauses are named by topic, and not by the exchange's rule numbers. The checker does not judge their trading hours or price limits, nor which months of a monthly option are listed. It is not known whether these options allow cabinet trades, so a price of a fifth of a tick or less is only a warning."},
	)
	define(KnownDates, "Terms that are known only for some dates",
		part{text: "Each term has a source, and a period for which that source is good. Outside that period the term is not checked. If the source is weak, breaking the term is only a warning. A term that was seen in real files is taken to hold from the first month in which it was seen to the last. A row with no trade date is held only to the terms that are still current. An expiry rule applies if the expiry that it gives falls in the rule's period. A term that a resolution states is firm from the resolution's date. Two things are checked at any date: no option may expire after its contract month, and a month with ten strikes or more must have both puts and calls."},
	)
	define(OldHolidays, "A holiday that came after the listing",
		part{text: "CME's page on crude oil futures says that an expiry date, once listed, stands even if the holidays later change. It is not known whether every such date did stand. So if a month could have been listed before a holiday changed, both its old expiry and its new expiry pass. In a row that is dated after the change, the old expiry gets a warning, because one such expiry of LO is known to have moved. Juneteenth, and London's holidays of 2020, 2022 and 2023, each count as known from the start of the first year in which they were kept."},
	)
	define(PublishedDates, "Published dates that depart from the rule",
		part{text: "The exchange has published a few expiry dates that differ from its own rule, most of them near Thanksgiving or New Year. The option's chapter file lists those that are on record. A published date replaces the date that the rule gives. But if the date was published years ahead and nothing confirms it, both dates pass."},
	)
	define(MetalsProviso, "Fridays and holiday eves in metals",
		part{text: "An expiry that falls on a Friday, or on the day before a holiday, moves back one business day. The specification does not say what happens if the new day is also a Friday or the day before a holiday. CME's Daily Bulletin of 26 January 2022 shows the gold and silver options of December 2022 expiring on Tuesday 22 November, which is two moves back. So the checker repeats the move, and treats the date that is reached after only one move as wrong."},
	)
	define(OnRequest, "Strikes and months listed on request",
		part{text: "The exchange adds more closely spaced strikes on request, so a strike that is off the known grid is only a warning. The exchange also opens distant months on request. In CME's SPAN files, eleven months have only one or two strikes, and the nearest of those months is 13 months ahead. The ladder of such a month is reported as not checked."},
	)
	define(Tiers, "Tiers, and the foot of a ladder",
		part{text: "A tier is a run of more widely spaced strikes beyond the band. Each tier starts at the first multiple of its own spacing that lies beyond the band, or beyond the tier before it. Every full month in the real listings follows this pattern. Strikes at or below zero are allowed, because the exchange listed some in 2020, but they are never required."},
	)
	define(WeeklyCodes, "Weeklies that cannot exist",
		part{text: "The digit in a weekly option's code says whether it belongs to the first, second or a later occurrence of its weekday in the contract month. Holidays are included in that count. So a month with only four Mondays has no weekly for a fifth Monday. A weekly also cannot exist before the exchange launched the weeklies of its weekday. If only the month or year of that launch is known, a weekly in that month or year may be either listed or left out."},
	)
	define(WeeklyHolidays, "Weeklies on holidays and on the monthly option's last day",
		part{text: "No weekly option expires on a day when the exchange is closed. If the exchange's rule for such a day is not known, a feed may either move the weekly or leave it out. The weekly may move to the business day before or to the business day after, unless a source says which way it moves. If the exchange says that no weekly is listed on a holiday, or on the monthly option's last day, then listing that weekly is an error. It is only a warning if the source for that rule is weak."},
	)
	define(WeeklyFuture, "A weekly's future",
		part{text: "A weekly option is on the same future as the first monthly option that expires after the weekly does. CME states this rule for crude oil. For metals the rule is inferred from prices, and for natural gas it is assumed. So for metals and gas, a feed that gives another month of the future gets only a warning."},
	)
	define(WeekliesOwed, "The weeklies that are owed",
		part{text: "The exchange lists four weeks of options for each weekday, but the day on which the fourth week opens is not known. So a feed that owes a family of weeklies must have the next three weeks, apart from any weekly that the exchange might not have listed. If a weekday has no rows at all, that is only a warning, because some vendors carry only the Friday weeklies. A weekly that the feed had on an earlier day is owed until it expires."},
	)
}
