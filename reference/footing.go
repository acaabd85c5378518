package reference

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"rulecheck/internal/yamlfile"
)

// Citation is the source of some of a chapter's terms, and the dates for which
// it vouches. A chapter with none is firm on every date.
type Citation struct {
	Terms  []string `json:"for" doc:"What this source supports: any key under terms, or expiry, underlying_expiry, underlying_cycle, tiers, weekdays or monthly_expiry."`
	Source string   `json:"source"`
	From   Date     `json:"from,omitempty" doc:"The first day for which the terms are known. For an expiry rule, the earliest expiry."`
	To     Date     `json:"to,omitempty" doc:"The last day for which the terms are known. Leave it out if the terms still hold."`
	Weak   bool     `json:"weak,omitempty" doc:"If true, the source is weak, so a feed that differs from these terms gets only a warning."`
}

// Period gives the dates in words.
func (c Citation) Period() string {
	switch {
	case c.From != 0 && c.To != 0:
		return fmt.Sprintf("from %s to %s", c.From, c.To)
	case c.From != 0:
		return "from " + c.From.String()
	case c.To != 0:
		return "up to " + c.To.String()
	}
	return "on any date"
}

// covers takes the zero day, which is not known, to lie within any period that has not ended.
func (c Citation) covers(day Date) bool {
	if day == 0 {
		return c.To == 0
	}
	return day >= c.From && (c.To == 0 || day <= c.To)
}

// Citations lists the sources of the chapter's own terms.
func (p *Product) Citations() []Citation { return slices.Clone(p.citations) }

// Grade is how far a term can be relied on (R30).
type Grade int

// The grades, from best to worst.
const (
	Firm     Grade = iota // a departure is an error
	Weak                  // a departure is a warning
	NotKnown              // nothing is checked
)

// Footing is a term's grade on one day.
type Footing struct {
	Grade Grade
	Why   string // unless it is firm: a clause such as "the tick is known only from 2014-01-01"
}

func (f Footing) worse(other Footing) Footing {
	if other.Grade > f.Grade {
		return other
	}
	return f
}

// Footing grades a term by its key, such as "tick". A term that is NotKnown
// has its zero value in r. One that the chapter never states is Firm.
func (r *Rules) Footing(term string) Footing { return r.footingOn(term, r.day) }

func (r *Rules) footingOn(term string, day Date) Footing {
	c, cited := r.cited[term]
	switch {
	case !cited:
	case !c.covers(day):
		return Footing{NotKnown, fmt.Sprintf("%s is known only %s", termInWords(term), c.Period())}
	case c.Weak:
		return Footing{Weak, fmt.Sprintf("%s rests on a weak source: %s", termInWords(term), c.Source)}
	}
	return Footing{}
}

// termInWords names a term as the subject of a sentence.
func termInWords(term string) string {
	names := map[string]string{
		"expiry": "expiry rule", "expiry_business_day": "expiry rule", "underlying_expiry": "future's expiry rule",
		"strikes_each_side": "ladder", "tiers": "ladder's outer part", "strike_increment": "strike grid",
		"monthly_expiry": "choice of future",
	}
	return "the " + cmp.Or(names[term], strings.ReplaceAll(term, "_", " "))
}

// LadderFooting grades the ladder of a later day. Tiers that are not known are
// left out of it, and do not lower its grade.
func (r *Rules) LadderFooting() Footing {
	f := r.Footing("strikes_each_side").worse(r.Footing("strike_increment"))
	if r.tiers != nil {
		f = f.worse(r.Footing("tiers"))
	}
	return f
}

// GridFooting grades the verdicts of ValidStrike.
func (r *Rules) GridFooting() Footing {
	f := r.Footing("strike_increment")
	if r.StrikesOnRequest {
		f = f.worse(Footing{Weak, "the exchange adds finer strikes on request"})
	}
	return f
}

// Stated returns the rules with every term that is stated, known or not. It is
// for showing them: nothing may be judged by it.
func (r *Rules) Stated() *Rules { return r.stated }

// termKeys are the keys of Terms.
var termKeys = yamlfile.Keys(reflect.TypeFor[Terms]())

func (t *Terms) field(key yamlfile.Key) reflect.Value {
	return reflect.ValueOf(t).Elem().FieldByIndex(key.Field.Index)
}

// knownOn returns a copy of r without the terms that are not known on a day.
// An expiry rule stays, since it goes by the date that it gives.
func (r Rules) knownOn(day Date) *Rules {
	r.day = day
	for _, key := range termKeys {
		if !strings.HasPrefix(key.Name, "expiry_") && r.Footing(key.Name).Grade == NotKnown {
			r.field(key).SetZero()
		}
	}
	if r.Footing("tiers").Grade == NotKnown {
		r.tiers = nil
	}
	if r.StrikeIncrement.IsZero() {
		r.StrikesEachSide, r.FirstDayAbove, r.FirstDayBelow = 0, 0, 0
	}
	if r.WingIncrement.IsZero() {
		r.WingStrikes = 0
	}
	return &r
}

// periods returns the rules for each run of days on which the same terms are known.
func (r *Rules) periods() (all []*Rules) {
	starts := []Date{1}
	for _, c := range r.cited {
		starts = append(starts, max(c.From, 1), c.To+1)
	}
	for _, day := range slices.Compact(slices.Sorted(slices.Values(starts))) {
		all = append(all, r.knownOn(day))
	}
	return all
}
