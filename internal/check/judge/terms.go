package judge

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"time"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/reference"
	"rulecheck/reports"
)

var (
	ExpiryWrong = finding.Declare(finding.Code{
		Name: "expiry-wrong", Severity: reports.Error, Title: "The expiry date is wrong",
		Explanation: "The expiry in the feed is not the date that follows from the chapter's rule and the exchange's business days. The finding is also given if the feed states a last trading day for a future that cannot be right.",
		Remedy:      "Ask the vendor to correct the date. If the exchange changed the rule or moved this expiry, give that resolution with --resolutions. The file examples/9T-third-to-last.yaml in rulecheck's repository shows how to write one.",
	})
	TermWrong = finding.Declare(finding.Code{
		Name: "term-wrong", Severity: reports.Error, Title: "A contract term is wrong",
		Explanation: "The feed states a term that differs from the chapter's, or its rows disagree about a term of one month. The terms are the underlying future and its month, the exercise style, settlement type, contract size, unit, tick and hours, and the first trade date. The finding is also given if the underlying_settle column differs from a settlement price that is given separately. rulecheck then uses the separate price, and only warns unless the two differ in every one of several months.",
		Remedy:      "Ask the vendor to correct the value. If the exchange changed the term, give that resolution with --resolutions.",
	})
	priceLimit = finding.Declare(finding.Code{
		Name: "price-limit", Severity: reports.Error, Title: "A price limit is stated",
		Explanation: "The feed states a price limit, but the chapter says that the option has none.",
		Remedy:      `Ask the vendor to leave the limit blank. If the value is a placeholder for "no limit", list it under "nulls" in the profile.`,
	})
)

// laterClose is the time to which the exchange moved its close after the five chapters were written.
const laterClose = "17:00"

// WrongExpiry is a date that a month's rows give, and should not.
type WrongExpiry struct {
	Month *book.Month
	Shown reference.Date
}

// mistake is one wrong value of one term.
type mistake struct {
	term            *term
	value, expected string
	weak            bool
}

// judgeTerms reports each wrong value once, however many rows repeat it.
func judgeTerms(m *book.Month, to *finding.Ledger) (wrong []WrongExpiry) {
	var mistakes []mistake
	makers := map[mistake][]*book.Statement{}
	for _, st := range m.Statements {
		s := &subject{st.Rules.Rules, m, st}
		for i := range terms {
			if t := &terms[i]; judgeTerm(t, s, to) == reference.Forbidden {
				key := mistake{t, st.Get(t.column).Text, t.expected(s), isWeak(t.footing(s)) && !endsOnClosedDay(t, s)}
				makers[key] = append(makers[key], st)
				if len(makers[key]) == 1 {
					mistakes = append(mistakes, key)
				}
			}
		}
	}
	for _, key := range mistakes {
		wrongTerm(m, key, makers[key], to)
		if key.term.code == ExpiryWrong {
			wrong = append(wrong, WrongExpiry{m, makers[key][0].Get(book.Expiry).Date})
		}
	}
	if wrong == nil {
		judgeOneExpiry(m, to)
	}
	judgeOutdatedExpiries(m, to)
	judgeClosedExpiries(m, to)
	judgeUnderlyingMonth(m, to)
	countTerms(m, to)
	return wrong
}

func judgeTerm(t *term, s *subject, to *finding.Ledger) reference.Verdict {
	m, st := s.month, s.statement
	if !st.Table.Columns.Has(t.column) || m.Product.Clause(t.topicFor(m.Product)) == "" {
		return reference.Unknown
	}
	value := st.Get(t.column)
	verdict := st.Rules.Ask(func(r *reference.Rules) reference.Verdict { return t.judge(&subject{r, m, st}, value) })
	if verdict != reference.Unknown {
		to.Rely(t.reading)
		if t.code == ExpiryWrong {
			relyOnExpiry(m, value.Date, verdict, to)
		}
	}
	return verdict
}

func relyOnExpiry(m *book.Month, shown reference.Date, verdict reference.Verdict, to *finding.Ledger) {
	relyOnNamed(m.Contract.Expiry.Readings, to)
	relyOnNamed(m.Product.Readings(reference.TopicExpiry), to)
	if m.Product.Latest().ExpiryFollowsUnderlying {
		to.Rely(readings.BasisExpiry)
	}
	if m.Contract.Expiry.Day.Time().Month() == time.November {
		to.Rely(readings.AfterThanksgiving)
	}
	if verdict == reference.Allowed && !m.Contract.Expiry.Accepts(shown) {
		to.Rely(readings.ExpiryBeforeAmendment)
	}
}

func wrongTerm(m *book.Month, key mistake, makers []*book.Statement, to *finding.Ledger) {
	t, p := key.term, m.Product
	f := termFault(t.code, t.topicFor(p), m, t.column, makers...)
	f.Mild = key.weak
	to.Add(f, func() finding.Words {
		if t.code == ExpiryWrong {
			return expiryWords(m.Contract.Expiry, m.OwnLastDay, key.expected, fmt.Sprintf("listed %s, should be %s", key.value, key.expected))
		}
		words := finding.Words{Expected: key.expected, Message: fmt.Sprintf("%s is %s, should be %s", t.column, key.value, key.expected), RestsOn: finding.ByRules}
		if t.expected(&subject{Rules: p.Product.On(0).Stated(), month: m}) != key.expected {
			words.RestsOn = finding.ByResolution
		}
		if t.column == book.ClearPortClose && key.value == laterClose {
			words.Working = []string{"The exchange's daily close moved to " + laterClose + " in September 2015. For a later feed, supply that with --resolutions, as examples/close-at-17.yaml does."}
		}
		return words
	})
}

// judgeOneExpiry warns of a month with two expiries on one day, each of which would pass alone.
func judgeOneExpiry(m *book.Month, to *finding.Ledger) {
	if m.Contract.Expiry.Day == 0 {
		return
	}
	for f, other := range secondValues(m, book.Expiry, reference.TopicExpiry) {
		f.Mild = true
		to.Say(f, "one expiry", fmt.Sprintf("expiry is %s here, and %s in other rows of the month; either could be right", f.Actual, other))
	}
}

// judgeUnderlyingMonth finds an option that is said to be on another month of its future.
func judgeUnderlyingMonth(m *book.Month, to *finding.Ledger) {
	if isImpossible(m) {
		return
	}
	p, expected := m.Product, m.Product.UnderlyingMonth(m.ID)
	wrong := map[reference.ContractMonth][]*book.Statement{}
	for _, st := range m.Statements {
		if st.UnderlyingMonth == 0 || st.UnderlyingMonth == expected || m.Contract.AcceptsUnderlyingMonth(st.UnderlyingMonth) {
			continue
		}
		if st.Get(book.Underlying).Text == p.Underlying {
			wrong[st.UnderlyingMonth] = append(wrong[st.UnderlyingMonth], st)
		}
	}
	for _, shown := range slices.Sorted(maps.Keys(wrong)) {
		f := termFault(TermWrong, topicOrNone(p, reference.TopicType), m, book.Underlying, wrong[shown]...)
		f.Actual, f.Mild = p.Underlying+" "+shown.String(), isWeak(p.UnderlyingMonthFooting())
		if p.IsWeekly() {
			to.Rely(readings.WeeklyFuture)
		}
		to.Say(f, p.Underlying+" "+expected.String(), fmt.Sprintf("underlying is %s, should be %s %s", f.Actual, p.Underlying, expected))
	}
}

// topicOrNone makes a fault one of the feed itself if the chapter has no such clause.
func topicOrNone(p *book.Product, topic reference.Topic) reference.Topic {
	if p.Clause(topic) == "" {
		return ""
	}
	return topic
}

// StatedHours yields each time of day that a statement gives, with the chapter's.
func StatedHours(st *book.Statement) iter.Seq2[string, string] {
	return func(yield func(shown, expected string) bool) {
		for _, t := range terms {
			if v := st.Get(t.column); t.topic == reference.TopicHours && v != nil && !yield(v.Text, t.expected(&subject{Rules: st.Rules.Rules})) {
				return
			}
		}
	}
}
