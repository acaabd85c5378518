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
		part{text: "The exchange is open on weekdays, except for New Year's Day, Martin Luther King Day, Presidents' Day, Good Friday, Memorial Day, Juneteenth (since 2022), Independence Day, Labor Day, Thanksgiving and Christmas. A holiday that falls on a Sunday is kept on the Monday after. A holiday that falls on a Saturday is kept on the Friday before, except for New Year's Day, which is then not kept at all. The exchange is open on Columbus Day, Veterans Day and days of mourning. A calendar file can close or open any day."},
	)
	define(BasisExpiry, "When a basis option expires",
		part{text: "A basis option expires on the last day of its underlying swap, but the swap's own chapter was not available. So the checker takes the swap's last day from a resolution or from a separate file of settlements, if either gives that day. Otherwise the checker assumes that the swap ends on the last business day before the contract month, as ICE's matching contracts do. A feed may give its own last day for the swap. That day is wrong if the exchange is closed on it, or if it is more than five business days from the assumed day. Any other difference from the assumed day is a warning. The expiry clause then counts as checked in part, and so does any other clause that the feed meets only because of its own date."},
	)
	define(PowerExpiry, "902A's expiry in practice",
		part{text: "The checker follows the chapter's text, by which the option expires on the second-to-last business day of the month. The exchange's practice seems to have differed. In CME's volume reports, open interest dropped one business day sooner than that at all eight expiries seen between December 2015 and March 2017. No notice that amends the rule was found. So the earlier expiry is supplied only as an example resolution, which is marked as inferred."},
	)
	define(AfterThanksgiving, "The Friday after Thanksgiving",
		part{text: "The Friday after Thanksgiving counts as a business day. CME's published calendar has sometimes moved a single expiry away from that Friday, as it did for natural gas in November 2009 and November 2010. For such a case, a resolution can set the expiry of one contract month."},
	)
	define(ListedThroughExpiry, "The last day of a listing",
		part{text: "A contract may still be listed on the day that it expires, but not on any later day."},
	)
	define(AtTheMoney, "At the money",
		part{text: "The at-the-money strike is worked out from one price: the settlement, on the previous business day, of the underlying month that the option is on. A price that is exactly halfway between two strikes goes to the lower strike. This also holds below zero, so -0.125 becomes -0.13. If that settlement is missing, the ladder is not checked. An older price is never used in its place."},
	)
	define(NegativeStrikes, "Basis strikes can be negative",
		part{text: "A basis is the difference between two prices, so the strikes of a basis option can be positive, zero or negative. Rule 05(A)(i) speaks of a difference but names only one price. The checker disregards the phrase about a difference."},
	)
	define(BasisFirstDay, "A basis month's first day",
		part{text: "On a month's first day, rule 05(A) asks for the at-the-money strike and the ten strikes above it. Those 11 strikes are required, both as puts and as calls. The ten strikes below the money are accepted too, because rule 05(B) includes them, and so does the launch notice, SER-4915 of 20 July 2009."},
	)
	define(FirstDay, "Knowing the first day",
		part{text: "The checker takes a month's first day of trading from a resolution. Without a resolution, it takes the earliest date that the feed gives for that month in the first_trade_date column. If neither gives the day, and the month first appears part-way through a feed, its strikes on that day may meet either 05(A) or 05(B). On every other day the strikes must meet 05(B)."},
		part{text: "A feed's own first trade date can excuse it from listing the lower half of a ladder. Since months open in order, the feed then gets a warning in two cases: if a later month opened sooner, or if the month is owed and is the next to expire. A month that is later than all the months that the user names may have only the strikes of a first day. That also gets a warning.", only: basis},
	)
	define(Wings, "Where 902A's wings start",
		part{text: "Each wing is ten strikes, a dollar apart, beyond the band of 41 central strikes. Rule 05(A)(iv) starts the upper wing at the first strike that can be divided by $0.50, which is true of every strike. Read literally, the upper wing therefore starts $0.50 above the band. Read with its one-dollar spacing, it starts $1.00 above the band. On each side of the band, either series of strikes passes if it is complete. When rulecheck writes an expected listing, it uses the series that falls on whole dollars. The reason is in CME's SPAN files of 2018 to 2021, where the wings of crude oil and natural gas options fall on multiples of their own spacing in all 71 months seen."},
	)
	define(WingSlips, "Slips in 902A.05(B)",
		part{text: "Parts (ii) and (iii) of the rule begin by speaking of strikes one dollar apart, but go on to say fifty cents and five cents. The checker reads both of those amounts as one dollar. Part (iii) asks for \"up to ten\" lower strikes, which by itself could allow any number. But that part goes on to say that each strike must be above zero. So the checker requires ten strikes, unless fewer than ten fit above zero. A wing that is shorter than this is an error."},
	)
	define(WingsAfterMove, "Wings after the market moves",
		part{text: "A strike stays listed once it has been listed. So after the market has moved, a listing no longer shows where the fifty-cent band ends. The checker measures the wings from the band that is required on the day. Other strikes on the grid are not a fault."},
	)
	define(PositiveStrikes, "902A strikes at or below zero",
		part{text: "A strike at or below zero is never required, and listing such a strike is an error. In two cases it is only a warning: if the central band would reach that far down, or if the day is the month's first, because 05(A) sets no lowest strike."},
	)
	define(StrayStrikes, "Strikes that no rule asks for",
		part{text: "A strike that is off the grid is always an error. On a month's first day, a strike that is on the grid but outside the ladder is a warning. A strike that disappears from one day to the next is also a warning. Rule 05 governs trading as well as listing, so a trade gets a warning if its strike is not in that day's full listing."},
	)
	define(NoStrikesAtExpiry, "Expiry day",
		part{text: "Rule 05(B) covers only the days before expiry, so no strike has to be added on expiry day itself. On expiry day, a listing must still have the strikes that were required on the day before. A listing also passes if it has the whole ladder that is worked out for expiry day."},
	)
	define(StrikeResolutions, "Resolutions under 05(C)",
		part{text: "A resolutions file can change the spacing of strikes, the number of strikes on a month's first day, the number of strikes added in one day, and the period before expiry in which no strike is added. If only so many strikes may be added in a day, those nearest the money are due first. A strike that fits an earlier spacing remains valid, except in a month that began trading after the change. A resolutions file can also amend terms that 05(C) does not name, such as the expiry, the tick or the hours, because the exchange changes those by notice. Each report lists what the resolutions changed."},
	)
	define(TradedStrikes, "Files of traded strikes",
		part{text: "NYMEX's bulletins and CME's CSV file of options leave out the strikes that had no activity. The profiles for those files say so. When a file's profile says so, the checker does not look for missing strikes."},
	)
	define(PowerTerms, "902A's style and size",
		part{text: "The chapter gives no exercise style and no contract size, so the checker judges neither. A feed may give the unit as MW or as MWh. The only source for saying that 9T is an American option, and that it is for 80 MWh, is CME's launch release of 12 August 2009. Exercising a call makes its holder long one future, and exercising a put makes its holder short one future."},
	)
	define(Cabinet, "Cabinet trades",
		part{text: "Of the five chapters, only 902A allows cabinet trades."},
		part{text: "The cabinet price is $0.0025 a MWh, and both the buyer and the seller must be closing a position. The chapter says that this price equals $1.00, which implies a contract of 400 MWh. But CME's launch release of 12 August 2009 says that the contract is 80 MWh. So the checker judges only the price for each MWh, and treats $1.00 a MWh as an ordinary price. If it is not known whether both parties are closing, a cabinet price is not checked.", only: power},
	)
	define(Hours, "Hours",
		part{text: "All times are local time in New York. Trading hours include their first and last moments, so the floor is open at 14:30:00 and closed at 14:30:01. On a holiday the floor is closed all day. A ClearPort trade on a holiday is a fault only up to 17:15, because the evening belongs to the next trade date."},
		part{text: "The last words of 902A.04 are read as having been copied from 902A.03 by mistake.", only: power},
	)
	define(Months, "Trading months",
		part{text: "The exchange chooses which months are listed. A resolution or the user can say which months a feed owes. If neither does, the checker tests only two things: that nothing is listed before trading began, and that no month disappears from the feed."},
	)
	define(NoLimits, "Price limits",
		part{text: "A feed fails if it states any price limit. Three kinds of placeholder are not counted as limits: a low limit of one tick or less, a high limit of 999 or more whose digits are all nines, and low and high limits that are both zero."},
	)
	define(ExpiryBeforeAmendment, "Expiries listed before an amendment",
		part{text: "A resolution can change a month's expiry. A listing that is dated before the resolution takes effect may show either the expiry that was right at the time or the amended expiry. An amendment never moves an expiry into the past. If the new rule would make a month expire before the amendment took effect, that month keeps its old expiry."},
	)
	define(AbsurdStrikes, "The reach of the grid",
		part{text: "The chapters set no highest strike. But a strike that is more than a million steps of the grid away from zero is taken to have been scaled wrongly, and is reported as off the grid."},
	)
	define(Continuity, "Gaps in a feed of several days",
		part{text: "Once a feed has listed a month, it owes that month on every later business day up to the feed's last day, unless the month has expired or a resolution delists it. A business day with no row for the product is an error, unless the profile says that the feed covers only some days. A day that lacks an owed month is also an error."},
	)
	define(PutValue, "When a put is valued",
		part{text: "Rule 03 values a call on expiration, but values a put \"on exercise\". Rule 02 allows no exercise before expiry, so the checker reads expiration and exercise as the same moment. The calls and puts of a month are therefore valued at the same final price."},
	)
	define(ShortLadders, "Ladders that no settlement could excuse",
		part{text: "Without a settlement price, the checker cannot know which strikes are required. On expiry day, the price that it needs is that of two business days before. Even without the price, a full listing must have both puts and calls, and at least as many of each as the shortest ladder that rule 05 could require. Having fewer is an error. If the listing has enough, the clause is reported as not checked. On expiry day, a listing that has enough is counted as not checked only if none of its strikes is near the money."},
	)
	define(OwnSettlement, "Whose settlement centres a ladder",
		part{text: "A separate file of settlements takes priority over the feed's own column of settlement prices. If such a file is given but lacks the day that is needed, the checker uses the feed's price, gives a warning, and counts the clause as checked in part. If no such file is given, the checker uses the feed's price, and the report says so."},
	)
}
