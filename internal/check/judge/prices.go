package judge

import (
	"fmt"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/internal/text/exact"
	"rulecheck/reference"
	"rulecheck/reports"
)

var (
	priceOffTick = finding.Declare(finding.Code{
		Name: "price-off-tick", Severity: reports.Error, Title: "A price is not a whole number of ticks",
		Explanation: "The option's price is not a multiple of the tick, which is the smallest price step that the chapter allows. The finding is only a warning if the price may be a cabinet price that the chapter does not state.",
		Remedy:      `Ask the vendor to correct the price. If the vendor multiplies all its prices by a power of ten, add a line such as "scales: {price: 100}" to the profile.`,
	})
	priceNegative = finding.Declare(finding.Code{
		Name: "price-negative", Severity: reports.Error, Title: "An option's price is below zero",
		Explanation: "The price of an option is never below zero, even for a product whose strikes can be.",
		Remedy:      `Ask the vendor to correct the price. If the vendor writes this number to mean "no price", list the number under "nulls" in the profile.`,
	})
	cabinetNotLiquidating = finding.Declare(finding.Code{
		Name: "cabinet-not-liquidating", Severity: reports.Error, Title: "A cabinet trade opens a position",
		Explanation: "A trade at the cabinet price is allowed only if the buyer and the seller are both closing positions. In this trade, at least one of them opens a position.",
		Remedy:      "Check the trade's price, and the columns that say whether each party opens or closes a position. Ask the vendor to correct whichever is wrong.",
	})
)

var (
	blankPrice     = finding.Gap{Reason: "price is blank", Needs: "price"}
	unknownParties = finding.Gap{Reason: "a cabinet price is allowed only if both parties close, which is not known", Needs: "buyer_effect and seller_effect"}
)

// countPrices accounts for rows that have a price column. A stated tick covers
// those whose price is blank, unless prices are owed.
func countPrices(c finding.Coverage, st *book.Statement, hasTick bool, to *finding.Ledger) {
	if footing := st.Rules.Footing("tick"); hasTick && !st.Table.Owes(book.Price) {
		count(c, st.Rows-st.Undecided, footing, to)
		c.Compared(st.Priced)
	} else {
		countPriced(c, st.Priced, st.Table, footing, to)
		c.During(st.BlankPriceDays.All()).NotChecked(st.BlankPrices, blankPrice)
	}
	c.During(st.UndecidedDays.All()).NotChecked(st.Undecided, unknownParties)
	if st.Undecided > 0 {
		to.Rely(readings.Cabinet)
	}
}

// countPriced does not let prices pass whose unit is in doubt.
func countPriced(c finding.Coverage, rows int, table *book.Table, footing reference.Footing, to *finding.Ledger) {
	if table.PriceDoubt != "" {
		c.NotChecked(rows, finding.Gap{Reason: table.PriceDoubt, Needs: "price"})
		return
	}
	count(c, rows, footing, to)
}

// noteTickAlone says so where the clause on prices rests on a stated tick, with no price to hold to it.
func noteTickAlone(p *book.Product, c finding.Coverage) {
	anyPrice, anyTickAlone := p.Traded > 0, false
	for _, m := range p.Months {
		for _, st := range m.Statements {
			if st.Priced+st.Undecided > 0 {
				anyPrice = true
			} else if st.Get(book.TickSize) != nil {
				anyTickAlone = true
			}
		}
	}
	if anyTickAlone && !anyPrice {
		c.OnLesserTerm(finding.Gap{Reason: "only the stated tick was compared, since the feed gives no prices", Needs: "price"})
	} else if anyTickAlone {
		c.Remark(finding.Gap{Reason: "where the listing gives no prices, only its stated tick was compared", Needs: "price"})
	}
}

// judgePrice applies the prices rule to a row. The parties may not be known.
func judgePrice(row *book.Row, buyer, seller reference.Effect, to *finding.Ledger) reference.Verdict {
	if row.Price == nil {
		return reference.Unknown
	}
	if row.Price.Number.IsNegative() {
		f := rowFault(priceNegative, topicOrNone(row.Product, reference.TopicPrices), row)
		f.Field, f.Actual = book.Price.String(), row.Price.Text
		to.Add(f, func() finding.Words {
			return finding.Words{Expected: "zero or more", Message: "price " + row.Price.Text + " is below zero"}
		})
		return reference.Forbidden
	}
	verdict, cabinet := row.Rules.JudgePrice(row.Price, buyer, seller)
	if cabinet {
		to.Rely(readings.Cabinet)
	}
	if verdict != reference.Forbidden {
		return verdict
	}
	f := rowFault(priceOffTick, reference.TopicPrices, row)
	f.Field, f.Actual, f.Mild = book.Price.String(), row.Price.Text, isWeak(row.Rules.Footing("tick"))
	if cabinet {
		f.Code = cabinetNotLiquidating
	} else if row.Rules.MayBeCabinet(row.Price.Number) {
		f.Mild = true
		to.Rely(readings.Specifications)
	}
	to.Add(f, func() finding.Words {
		expected := "a multiple of " + exact.Dollars(row.Rules.Tick)
		if cabinet {
			return finding.Words{Expected: expected, Message: fmt.Sprintf("the cabinet price %s needs both parties to close, but one opens", row.Price)}
		}
		return finding.Words{Expected: expected, Message: fmt.Sprintf("price %s is not %s", row.Price, expected)}
	})
	return verdict
}
