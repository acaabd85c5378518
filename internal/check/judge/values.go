package judge

import (
	"fmt"

	"github.com/shopspring/decimal"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/internal/text/exact"
	"rulecheck/reference"
	"rulecheck/reports"
)

var valueWrong = finding.Declare(finding.Code{
	Name: "value-wrong", Severity: reports.Error, Title: "The cash value at expiry is wrong",
	Explanation: "At expiry, one contract pays the amount by which it is in the money, multiplied by the contract size. It never pays less than zero. The feed gives a different value.",
	Remedy:      "Ask the vendor to check the contract size by which it multiplies, and the sign that it uses for puts and for negative prices.",
})

var noValueInputs = finding.Gap{Reason: "a cash value comes without the final settlement, side or strike", Needs: "final_settle, put_call and strike"}

// judgeValue passes over a blank value, which is usual before expiry.
func judgeValue(row *book.Row, to *finding.Ledger) {
	if row.CashValue == nil || row.Rules.ContractSize.IsZero() {
		return
	}
	c := to.Clause(row.Product.Product, reference.TopicValue).On(row.Day)
	if row.FinalSettle == nil || row.Strike == nil || row.Side == "" {
		c.NotChecked(1, noValueInputs)
		return
	}
	c.Compared(1)
	valueBy := func(r *reference.Rules) decimal.Decimal {
		value, _ := r.CashValue(row.Side, row.Strike.Number, row.FinalSettle.Number)
		return value
	}
	if row.Rules.Ask(func(r *reference.Rules) reference.Verdict { return allowedIf(valueBy(r).Equal(row.CashValue.Number)) }) == reference.Allowed {
		return
	}
	f := rowFault(valueWrong, reference.TopicValue, row)
	f.Field, f.Actual, f.Mild = book.CashValue.String(), row.CashValue.Text, isWeak(row.Rules.Footing("contract_size"))
	to.Add(f, func() finding.Words {
		rules := row.Rules.Rules
		value := valueBy(rules)
		return finding.Words{
			Expected: exact.Dollars(value), Message: fmt.Sprintf("cash_value is %s, should be %s", row.CashValue, exact.Dollars(value)),
			Working: []string{fmt.Sprintf("The final settlement of %s puts strike %s in the money by %s, for each of %s %s.",
				row.FinalSettle, row.Strike, exact.Dollars(value.DivRound(rules.ContractSize, 40)), rules.ContractSize, rules.Unit)},
		}
	})
}

// judgeFinalPrices finds a month whose rows settle on two prices on one day (R26).
func judgeFinalPrices(m *book.Month, to *finding.Ledger) {
	for f, other := range secondValues(m, book.FinalSettle, topicOrNone(m.Product, reference.TopicValue)) {
		to.Rely(readings.PutValue)
		to.Say(f, "one final price", fmt.Sprintf("final_settle is %s here, and %s in other rows of the month", f.Actual, other))
	}
}

func allowedIf(ok bool) reference.Verdict {
	if ok {
		return reference.Allowed
	}
	return reference.Forbidden
}
