package judge

import (
	"slices"
	"strings"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/check/owed"
	"rulecheck/internal/readings"
	"rulecheck/internal/text/english"
	"rulecheck/reference"
)

// switches says what turns on a clause of which nothing was checked.
var switches = map[reference.Topic]finding.Gap{
	reference.TopicExpiry:           {Reason: "the feed gives no expiry dates", Needs: "expiry"},
	reference.TopicUnderlyingExpiry: {Reason: "no row gives a future's last day", Needs: "futures rows with an expiry, or underlying_expiry"},
	reference.TopicType:             {Reason: "the feed does not state the option's type", Needs: "exercise_style and settlement_type"},
	reference.TopicValue:            {Reason: "the feed gives no size or cash value", Needs: "contract_size"},
	reference.TopicMonths:           {Reason: "no first trade date or list of months is known", Needs: "--resolutions"},
	reference.TopicHours:            {Reason: "the feed gives no hours or trades", Needs: "floor_open, floor_close, clearport_open and clearport_close, or --trades"},
	reference.TopicFirstStrikes:     {Reason: "no month is known to be on its first day", Needs: "first_trade_date"},
	reference.TopicStrikes:          {Reason: "the feed has no day of strikes under this clause", Needs: "put_call, strike and underlying_settle"},
	reference.TopicResolutions:      {Reason: "no resolution changes the strikes of these rows", Needs: "--resolutions"},
	reference.TopicPrices:           {Reason: "the feed gives no prices or tick", Needs: "price or tick_size"},
	reference.TopicLimits:           {Reason: "the feed has no column for limits", Needs: "low_limit and high_limit"},
}

// termTopics are the topics whose main term is a column.
var termTopics = []reference.Topic{reference.TopicExpiry, reference.TopicType, reference.TopicValue, reference.TopicPrices, reference.TopicHours, reference.TopicLimits}

var noTerm = finding.Gap{Reason: "the chapter states no term to compare", Needs: "--resolutions"}

// countTerms accounts for a month's rows under each clause that a column speaks to.
func countTerms(m *book.Month, to *finding.Ledger) {
	p := m.Product
	for _, topic := range termTopics {
		if p.Clause(topic) == "" || topic == reference.TopicHours && tradesStandForHours(p) {
			continue
		}
		for _, st := range m.Statements {
			c := to.Clause(p.Product, topic).During(st.Days.All())
			s := &subject{st.Rules.Rules, m, st}
			main, rest := statedTerms(topic, m, st.Rules.Rules)
			for _, t := range rest {
				if isCompared(t, s) {
					c.Compared(st.Rows)
				}
			}
			if t := blankThoughOwed(slices.Concat(main, rest), s); t != nil {
				c.NotChecked(st.Rows, whyNotCompared(t, s))
			} else {
				countMain(c, main, s, to)
			}
		}
	}
	countGrid(m, to)
}

// tradesStandForHours reports whether the hours are checked on trades alone. They
// are what the clause is about, so a listing need not repeat the hours.
func tradesStandForHours(p *book.Product) bool {
	return p.Traded > 0 && !slices.ContainsFunc(terms, func(t term) bool { return t.topic == reference.TopicHours && p.Columns.Has(t.column) })
}

// blankThoughOwed finds a term that the user counts on, and that these rows leave
// blank. No other term stands in for it.
func blankThoughOwed(stated []*term, s *subject) *term {
	for _, t := range stated {
		if s.statement.Table.Owes(t.column) && t.expected(s) != "" && !isCompared(t, s) {
			return t
		}
	}
	return nil
}

func isCompared(t *term, s *subject) bool {
	return s.statement.Table.Columns.Has(t.column) && t.judge(s, s.statement.Get(t.column)) != reference.Unknown
}

func countMain(c finding.Coverage, main []*term, s *subject, to *finding.Ledger) {
	st := s.statement
	if main == nil {
		c.NotChecked(st.Rows, noTerm)
		return
	}
	footing := main[0].footing(s)
	lacking := slices.DeleteFunc(slices.Clone(main), func(t *term) bool { return isCompared(t, s) })
	switch {
	case footing.Grade == reference.NotKnown:
		count(c, st.Rows, footing, to)
	case main[0].column == book.TickSize && st.Table.Columns.Has(book.Price):
		countPrices(c, st, len(lacking) == 0, to)
	case len(lacking) > 0:
		c.Compared(st.Rows * (len(main) - len(lacking)))
		c.NotChecked(st.Rows, whyNotCompared(lacking[0], s))
	case main[0].column == book.Expiry && restsOnOwnWord(s.month):
		// judgeLastDay accounts for them.
	default:
		count(c, st.Rows, footing, to)
	}
}

func whyNotCompared(t *term, s *subject) finding.Gap {
	p, name := s.month.Product, t.column.String()
	topic := t.topicFor(p)
	switch {
	case t.expected(s) == "":
		return noTerm
	case s.statement.Table.Columns.Has(t.column):
		return finding.Gap{Reason: name + " is blank", Needs: name}
	case topic == reference.TopicPrices && s.statement.Table.PriceDoubt != "":
		return finding.Gap{Reason: s.statement.Table.PriceDoubt, Needs: "price"}
	case p.Columns.Has(t.column):
		return finding.Gap{Reason: "some files have no " + name + " column", Needs: name}
	case topic == reference.TopicPrices && p.Columns.Has(book.Price):
		return finding.Gap{Reason: "some files have no price column", Needs: switches[topic].Needs}
	case slices.ContainsFunc(terms, func(other term) bool { return other.topicFor(p) == topic && p.Columns.Has(other.column) }),
		topic == reference.TopicValue && p.Columns.Has(book.CashValue):
		return finding.Gap{Reason: "the feed has no " + name + " column", Needs: name}
	}
	return switches[topic]
}

// explainCoverage gives each of a product's clauses its reason.
func explainCoverage(p *book.Product, delivery *owed.Delivery, to *finding.Ledger) {
	if p.HasRows() && p.Citations() != nil {
		to.Rely(readings.Specifications)
	}
	for _, topic := range p.Topics() {
		c := to.Clause(p.Product, topic)
		c.Idle(switches[topic])
		if !p.HasRows() && !c.Any() {
			c.Absent()
		}
		switch topic {
		case reference.TopicFirstStrikes, reference.TopicStrikes, reference.TopicResolutions:
			// Every listed row falls under one of the three, and counts there.
			if p.Listed > 0 && (topic == reference.TopicResolutions || len(p.Days) > 0) {
				c.MayNotApply()
			}
			if topic == reference.TopicFirstStrikes {
				noteUnknownFirstDays(p, c)
			}
			if topic == reference.TopicStrikes && p.Evening > 0 {
				c.Remark(finding.Gap{Reason: english.Count(p.Evening, "row") + " of evening updates, for a day with no listing, had no ladder to meet"})
			}
			if topic == reference.TopicStrikes && !c.Any() && gridWasChecked(p) {
				c.Remark(finding.Gap{Reason: "only the strike grid was checked"})
			}
		case reference.TopicMonths:
			if c.Any() && !p.IsWeekly() && p.Latest().ListedMonths() == nil && delivery.Months == 0 && delivery.Contracts == nil {
				c.OnLesserTerm(finding.Gap{Reason: "only the start of trading was checked, since nothing says which months are owed", Needs: "--months or --resolutions"})
			}
		default:
			if topic == reference.TopicPrices && c.Any() {
				noteTickAlone(p, c)
			}
			if absent := unstated(p, topic); c.Any() && absent != nil {
				c.Remark(finding.Gap{Reason: "not stated, so not compared: " + strings.Join(absent, ", "), Needs: english.List(absent)})
			}
		}
	}
}

// unstated names the lesser terms of a clause on which the listing is silent.
func unstated(p *book.Product, topic reference.Topic) (absent []string) {
	_, rest := statedTerms(topic, &book.Month{Product: p}, p.Latest())
	for _, t := range rest {
		if !p.Columns.Has(t.column) {
			absent = append(absent, t.column.String())
		}
	}
	if topic == reference.TopicValue && !p.Columns.Has(book.CashValue) {
		absent = append(absent, book.CashValue.String())
	}
	return absent
}
