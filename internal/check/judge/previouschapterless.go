package judge

import (
	"cmp"
	"fmt"
	"slices"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
)

var mayHaveExpired = finding.Gap{Reason: "a near month has gone, and neither a chapter nor an expiry shows whether it expired", Needs: "expiry, and a trade date"}

// judgeChapterlessLosses holds the products that have no chapter to the delivery before.
func judgeChapterlessLosses(b *book.Book, to *finding.Ledger) (differences []Difference) {
	account := to.Evidence(finding.Previous)
	for _, p := range b.Previous.Chapterless {
		switch {
		case p.Obstacle != "":
			account.NotCovered(p.Code, p.Rows, finding.Gap{Reason: p.Obstacle})
		case !p.InOther:
			account.NotCovered(p.Code, p.Rows, nothingPrevious)
		default:
			for _, day := range b.Inventory.Days {
				differences = append(differences, judgeChapterlessDay(b, p.Code, day, to)...)
			}
		}
	}
	if codes := b.Previous.OnlyTheirs; codes != nil {
		account.Remark(fmt.Sprintf("Left alone: %s with no chapter that only the previous delivery has (%s).", english.Count(len(codes), "product"), english.Some(codes, productsNamed)))
	}
	noteChapterlessDamage(b, account)
	return differences
}

func judgeChapterlessDay(b *book.Book, code string, day reference.Date, to *finding.Ledger) (differences []Difference) {
	account := to.Evidence(finding.Previous)
	ours, before := b.Inventory.On(code, day), b.DeliveryBefore(code, day)
	if before == nil {
		if ours != nil {
			account.NotCovered(code, rowsOf(ours), absentDayBefore)
		}
		return nil
	}
	for _, chain := range ours {
		earlier := b.EarlierChain(chain)
		account.Covered(code, chain.Rows)
		if gap, found := limitOfLosses(chain.Table, earlier); found {
			account.NotCovered(code, chain.Rows, gap)
		}
		if earlier != nil && !hasExpired(earlier, day) {
			f := &finding.Fault{Code: optionLost, Chapterless: code, Month: chain.Series.Month, Day: day, At: chain.First}
			differences = append(differences, addLosses(b, f, chain, earlier, func(int, *book.Value) bool { return false }, to)...)
		}
	}
	isDelivered := ours != nil || day == 0 || b.Has(day) // A few rows of another product may bear a stray date.
	if isDelivered && !b.HasTradedOnly() {
		judgeVanishedChains(b, ours, before, day, to)
	}
	return differences
}

// judgeVanishedChains reports the months of the delivery before that are gone and surely unexpired.
func judgeVanishedChains(b *book.Book, ours, before []*book.Chain, day reference.Date, to *finding.Ledger) {
	code, seen := before[0].Series.Product, listedIn(b, before[0].Day)
	var lost []*book.Chain
	for _, earlier := range before {
		switch {
		case b.Inventory.Match(earlier.Series).On(day) != nil, hasExpired(earlier, day):
		case isUnexpired(earlier, ours, day):
			lost = append(lost, earlier)
		default:
			to.Evidence(finding.Previous).NotCovered(code, 0, mayHaveExpired)
		}
	}
	if ours == nil && lost != nil {
		f := &finding.Fault{Code: optionLost, Chapterless: code, Day: day, Actual: "not listed", At: b.Tables[0].Top()}
		to.Say(f, "listed", fmt.Sprintf("the whole product was %s, with %s not yet expired, and is gone", seen, english.Count(len(lost), "month")))
		return
	}
	for _, earlier := range lost {
		f := &finding.Fault{Code: optionLost, Chapterless: code, Month: earlier.Series.Month, Day: day, Actual: "not listed", At: ours[0].First}
		wholeChain(f, earlier, to, func(what string) finding.Words {
			return finding.Words{Expected: "listed", Message: fmt.Sprintf("%s was %s, has not expired, and is gone", what, seen)}
		})
	}
}

// statedExpiry returns the earliest expiry that a chain's rows give, or zero.
func statedExpiry(chain *book.Chain) reference.Date {
	expiry := chain.Series.Expiry
	for _, stated := range chain.Terms {
		if day := stated[book.Expiry].Day(); day != 0 {
			expiry = min(cmp.Or(expiry, day), day)
		}
	}
	return expiry
}

// hasExpired reports whether a chain with no chapter has surely expired by a day, which may be zero.
func hasExpired(chain *book.Chain, day reference.Date) bool {
	if expiry := statedExpiry(chain); expiry != 0 {
		return expiry < day
	}
	return day >= (chain.Series.Month + 1).Start()
}

// isUnexpired reports whether a chain with no chapter is surely still listed on
// a day, which may be zero. Months expire in order, so it is if the feed has an earlier one.
func isUnexpired(chain *book.Chain, ours []*book.Chain, day reference.Date) bool {
	if day != 0 && day <= cmp.Or(statedExpiry(chain), owed.EarliestExpiry(chain.Series.Month)) {
		return true
	}
	return slices.ContainsFunc(ours, func(listed *book.Chain) bool {
		return listed.Series.Month < chain.Series.Month && !hasExpired(listed, day)
	})
}
