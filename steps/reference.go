package steps

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/text/exact"
	"rulecheck/reference"
)

// Reference is the Engine made of package reference. It is not safe for
// concurrent use.
type Reference struct {
	sources reference.Sources
	books   map[string]*reference.Rulebook
}

// NewReference returns the engine for a set of rule files.
func NewReference(sources reference.Sources) *Reference {
	return &Reference{sources, map[string]*reference.Rulebook{}}
}

// with returns the engine for r's rule files and some more.
func (r *Reference) with(more reference.Sources) *Reference {
	if len(more.Chapters)+len(more.Resolutions)+len(more.Calendars) == 0 {
		return r
	}
	return NewReference(reference.Sources{
		Chapters:    slices.Concat(r.sources.Chapters, more.Chapters),
		Resolutions: slices.Concat(r.sources.Resolutions, more.Resolutions),
		Calendars:   slices.Concat(r.sources.Calendars, more.Calendars),
	})
}

// amended returns the engine's rule files with amendments added.
func (r *Reference) amended(a Amendments) (reference.Sources, error) {
	type day struct {
		Date   reference.Date `json:"date"`
		Reason string         `json:"reason"`
	}
	var resolutions, calendar struct {
		Version      int          `json:"version"`
		Resolutions  []Resolution `json:"resolutions,omitempty"`
		Holidays     []day        `json:"holidays,omitempty"`
		BusinessDays []day        `json:"business_days,omitempty"`
	}
	resolutions.Version, calendar.Version, resolutions.Resolutions = 1, 1, a.Resolutions
	for _, date := range a.Holidays {
		calendar.Holidays = append(calendar.Holidays, day{date, "a special closure"})
	}
	for _, date := range a.BusinessDays {
		calendar.BusinessDays = append(calendar.BusinessDays, day{date, "a special opening"})
	}
	sources := r.sources
	resolutionsJSON, err1 := json.Marshal(resolutions) // JSON is YAML.
	calendarJSON, err2 := json.Marshal(calendar)
	sources.Calendars = append(slices.Clip(sources.Calendars), reference.File{Name: "the scenario's calendar", Data: calendarJSON})
	if a.Resolutions != nil {
		sources.Resolutions = append(slices.Clip(sources.Resolutions), reference.File{Name: "the scenario's resolutions", Data: resolutionsJSON})
	}
	return sources, errors.Join(err1, err2)
}

// Rulebook returns the rules with amendments applied.
func (r *Reference) Rulebook(a Amendments) (*reference.Rulebook, error) {
	key := fmt.Sprint(a)
	if book := r.books[key]; book != nil {
		return book, nil
	}
	sources, err := r.amended(a)
	if err != nil {
		return nil, err
	}
	r.books[key], err = reference.New(sources)
	return r.books[key], err
}

var errUnstated = errors.New("the chapter does not state this")

// Ask implements Engine.
func (r *Reference) Ask(_ context.Context, q Question) (Answer, error) {
	book, err := r.Rulebook(q.Amendments)
	if err != nil {
		return Answer{}, err
	}
	if q.Ask == BusinessDay {
		return Answer{Yes: book.Calendar().IsBusinessDay(q.Date)}, nil
	}
	p, err := book.Product(q.Product)
	if err != nil {
		return Answer{}, err
	}
	asked := inquiry{Question: q, product: p, rules: p.Latest()}
	if q.Date != 0 {
		asked.rules = p.On(q.Date)
	}
	answer := asked.answer()
	return answer, asked.err
}

// inquiry is one question as it is being answered, with any error so far.
type inquiry struct {
	Question
	product *reference.Product
	rules   *reference.Rules
	err     error
}

func (q *inquiry) answer() Answer {
	switch q.Ask {
	case Expiry:
		return Answer{Text: q.contract().Expiry.Day.String()}
	case UnderlyingExpiry:
		return Answer{Text: q.product.FutureExpiry(q.Month).Day.String()}
	case UnderlyingMonth:
		return Answer{Text: q.product.UnderlyingMonth(q.Month).String()}
	case MayExercise:
		return q.verdict(q.contract().MayExercise(q.Date))
	case MonthListed:
		return Answer{Yes: q.contract().Standing(q.Date) == reference.Listed}
	case IsOpen:
		when, err := time.Parse(time.RFC3339, q.Time)
		q.err = err
		verdict, _ := q.product.Open(q.Venue, when)
		return q.verdict(verdict)
	case PriceValid:
		return q.verdict(q.rules.ValidPrice(q.number(q.Price), q.Buyer, q.Seller))
	case AtTheMoney:
		return Answer{Text: exact.Dollars(q.product.Grid().Strike(q.atTheMoney()))}
	case CashValue:
		value, stated := q.rules.CashValue(q.PutCall, q.number(q.Strike), q.number(q.Settle))
		q.require(stated)
		return Answer{Text: exact.Dollars(value)}
	case Position:
		return Answer{Text: q.rules.Position(q.PutCall)}
	case Term:
		return Answer{Text: map[string]string{
			"underlying": q.product.Underlying, "exercise_style": q.rules.ExerciseStyle, "settlement_type": q.rules.SettlementType,
			"contract_size": q.rules.ContractSize.String(), "unit": q.rules.Unit, "tick": q.rules.Tick.String(), "price_limits": q.rules.PriceLimits,
		}[q.Name]}
	case Ladder:
		strikes := q.ladder()
		return Answer{Calls: strikes, Puts: strikes}
	}
	q.err = fmt.Errorf("%q is not a question", q.Ask)
	return Answer{}
}

func (q *inquiry) contract() *reference.Contract {
	facts := reference.Facts{UnderlyingLastDay: q.UnderlyingLastDay}
	if q.FirstDay {
		facts.FirstDay = q.Date
	}
	return q.product.Contract(q.Month, facts)
}

func (q *inquiry) require(stated bool) {
	if !stated && q.err == nil {
		q.err = errUnstated
	}
}

func (q *inquiry) verdict(v reference.Verdict) Answer {
	q.require(v != reference.Unknown)
	return Answer{Yes: v == reference.Allowed}
}

func (q *inquiry) number(text string) decimal.Decimal {
	d, err := exact.Parse(text)
	if err != nil {
		q.err = fmt.Errorf("%q %w", text, err)
	}
	return d
}

func (q *inquiry) atTheMoney() reference.Step {
	step, ok := q.rules.AtTheMoney(q.number(q.Settle))
	q.require(ok)
	return step
}

func (q *inquiry) ladder() (strikes []string) {
	var listed reference.Strikes
	for _, text := range q.Listed {
		step, ok := q.product.Grid().Step(q.number(text))
		q.require(ok)
		listed.Add(step)
	}
	if stage := q.contract().Stage(q.Date); stage.AddsStrikes() {
		listed = q.rules.Ladder(q.atTheMoney(), stage == reference.FirstDay).Expected(listed)
	}
	for step := range listed.All() {
		strikes = append(strikes, exact.Dollars(q.product.Grid().Strike(step)))
	}
	return strikes
}
