package judge

import (
	"cmp"
	"strings"

	"github.com/shopspring/decimal"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/internal/text/exact"
	"rulecheck/reference"
)

// term is a column that states something about a whole contract month.
type term struct {
	column  book.Column
	key     string // of the chapter's term, where that is not the column's name
	topic   reference.Topic
	code    *finding.Code
	reading readings.ID
	// expected is what the rules give; if it is empty, they state nothing.
	expected func(*subject) string
	// accepts, if set, replaces a comparison of the texts.
	accepts func(*subject, *book.Value) bool
}

// subject is what a term is judged against.
type subject struct {
	*reference.Rules
	month     *book.Month
	statement *book.Statement
}

func stated(d decimal.Decimal, format func(decimal.Decimal) string) string {
	if d.IsZero() {
		return ""
	}
	return format(d)
}

func hoursTerm(column book.Column, clock func(*subject) reference.Clock) term {
	return term{column: column, topic: reference.TopicHours, code: TermWrong, reading: readings.Hours, expected: func(s *subject) string { return string(clock(s)) }}
}

func limitTerm(column book.Column, valid func(*reference.Terms, decimal.Decimal) reference.Verdict) term {
	return term{
		column: column, key: "price_limits", topic: reference.TopicLimits, code: priceLimit, reading: readings.NoLimits,
		expected: func(s *subject) string { return s.PriceLimits },
		accepts: func(s *subject, v *book.Value) bool {
			low, high := s.statement.Get(book.LowLimit), s.statement.Get(book.HighLimit)
			return valid(&s.Terms, v.Number) != reference.Forbidden || low != nil && high != nil && s.NoLimitsStated(low.Number, high.Number)
		},
	}
}

// terms has each topic's columns in order of weight. The first that a chapter
// states is the clause's main term; for hours and limits, all of them are.
var terms = []term{
	{
		column: book.Expiry, topic: reference.TopicExpiry, code: ExpiryWrong, reading: readings.BusinessDay,
		expected: func(s *subject) string { return s.month.Contract.Expiry.Day.String() },
		accepts: func(s *subject, v *book.Value) bool {
			return s.month.Contract.AcceptsExpiry(v.Date, s.statement.Days.First())
		},
	},
	{column: book.ExerciseStyle, topic: reference.TopicType, code: TermWrong, expected: func(s *subject) string { return s.ExerciseStyle }},
	{column: book.SettlementType, topic: reference.TopicType, code: TermWrong, expected: func(s *subject) string { return s.SettlementType }},
	{column: book.Underlying, topic: reference.TopicType, code: TermWrong, expected: func(s *subject) string { return s.month.Product.Underlying }},
	{
		column: book.ContractSize, topic: reference.TopicValue, code: TermWrong,
		expected: func(s *subject) string { return stated(s.ContractSize, decimal.Decimal.String) },
		accepts:  func(s *subject, v *book.Value) bool { return v.Number.Equal(s.ContractSize) },
	},
	{
		column: book.TickSize, key: "tick", topic: reference.TopicPrices, code: TermWrong,
		expected: func(s *subject) string { return stated(s.Tick, exact.Dollars) },
		accepts:  func(s *subject, v *book.Value) bool { return s.AcceptsTick(v.Number) },
	},
	{
		column: book.Unit, topic: reference.TopicValue, code: TermWrong,
		expected: func(s *subject) string { return s.Unit },
		accepts:  func(s *subject, v *book.Value) bool { return s.AcceptsUnit(v.Text) },
	},
	hoursTerm(book.FloorOpen, func(s *subject) reference.Clock { return s.FloorOpen }),
	hoursTerm(book.FloorClose, func(s *subject) reference.Clock { return s.FloorClose }),
	hoursTerm(book.ClearPortOpen, func(s *subject) reference.Clock { return s.ClearPortOpen }),
	hoursTerm(book.ClearPortClose, func(s *subject) reference.Clock { return s.ClearPortClose }),
	limitTerm(book.LowLimit, (*reference.Terms).ValidLowLimit),
	limitTerm(book.HighLimit, (*reference.Terms).ValidHighLimit),
}

// topicFor puts the unit with the prices in a chapter that has no size.
func (t *term) topicFor(p *book.Product) reference.Topic {
	if t.column == book.Unit && p.Clause(t.topic) == "" {
		return reference.TopicPrices
	}
	return t.topic
}

// judge compares a value with the rules. A blank is not judged, except that a
// blank limit says that there is none.
func (t *term) judge(s *subject, v *book.Value) reference.Verdict {
	switch expected := t.expected(s); {
	case expected == "", v == nil && t.code != priceLimit:
		return reference.Unknown
	case v == nil:
		return reference.Allowed
	case t.accepts != nil:
		return allowedIf(t.accepts(s, v))
	default:
		return allowedIf(strings.EqualFold(v.Text, expected))
	}
}

func (t *term) footing(s *subject) reference.Footing {
	if t.column == book.Expiry {
		return s.month.Contract.Expiry.Footing
	}
	return s.Footing(cmp.Or(t.key, t.column.String()))
}

// statedTerms returns a topic's terms that the chapter states, known today or
// not: the main ones, and the rest.
func statedTerms(topic reference.Topic, m *book.Month, rules *reference.Rules) (main, rest []*term) {
	s := subject{Rules: rules.Stated(), month: m}
	for i := range terms {
		switch t := &terms[i]; {
		case t.topicFor(m.Product) != topic, t.column != book.Expiry && t.expected(&s) == "":
		case main == nil, topic == reference.TopicHours, topic == reference.TopicLimits:
			main = append(main, t)
		default:
			rest = append(rest, t)
		}
	}
	return main, rest
}
