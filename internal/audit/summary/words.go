package summary

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/internal/view"
	"rulecheck/reports"
)

// title returns a vendor's name for a reader.
func title(vendor string) string { return cmp.Or(vendor, "Unnamed vendor") }

func titles(vendors []string) (all []string) {
	for _, name := range vendors {
		all = append(all, title(name))
	}
	return all
}

func (s *Summary) period() string {
	if s.From == "" {
		return "no period"
	}
	span := english.Choose(s.From == s.To, s.From, s.From+" to "+s.To)
	return fmt.Sprintf("%s, %s", span, english.Count(s.BusinessDays, "business day"))
}

func (s *Summary) countRuns(wanted func(Run) bool) (n int) {
	for _, run := range s.Runs {
		if wanted(run) {
			n++
		}
	}
	return n
}

// failures says why the period fails, and is nil if it does not.
func (s *Summary) failures() (reasons []string) {
	for _, v := range s.Vendors {
		var parts []string
		if v.Failed > 0 {
			parts = append(parts, english.Count(v.Failed, "failing day"))
		}
		if v.Gaps > 0 {
			parts = append(parts, english.Count(v.Gaps, "day")+" with a gap")
		}
		if parts != nil {
			reasons = append(reasons, cmp.Or(v.Name, "the feed")+" has "+english.List(parts))
		}
	}
	if n := s.countRuns(func(run Run) bool { return run.Problems != nil }); n > 0 {
		reasons = append(reasons, english.Count(n, "bundle")+english.Choose(n == 1, " does", " do")+" not verify")
	}
	if n := s.countRuns(func(run Run) bool { return run.Use == undated && run.Verdict != reports.Conforms }); n > 0 {
		reasons = append(reasons, english.Count(n, "run")+" with no date "+english.Choose(n == 1, "fails", "fail"))
	}
	if reasons == nil && s.countRuns(func(run Run) bool { return run.Use == counted }) == 0 {
		reasons = append(reasons, "no run covers a day")
	}
	return reasons
}

// sources says what was read.
func (s *Summary) sources() string {
	var parts []string
	add := func(noun, rest string, wanted func(Run) bool) {
		if n := s.countRuns(wanted); n > 0 {
			parts = append(parts, english.Count(n, noun)+rest)
		}
	}
	add("JSON report", ", taken on trust", func(r Run) bool { return r.Use != outsidePeriod && r.Kind == "report" })
	add("bundle", ", verified", func(r Run) bool { return r.Use != outsidePeriod && r.Kind == "bundle" && r.Problems == nil })
	add("bundle", ", not verified", func(r Run) bool { return r.Use != outsidePeriod && r.Problems != nil })
	add("run", " outside the period", func(r Run) bool { return r.Use == outsidePeriod })
	if len(s.LeftOut) > 0 {
		var names []string
		for _, file := range s.LeftOut {
			names = append(names, file.File)
		}
		parts = append(parts, english.Count(len(names), "other file")+" left out ("+english.Some(names, 2)+")")
	}
	return strings.Join(parts, "; ")
}

func (s *Summary) particulars() []view.Fact {
	var names []string
	products := english.List(s.products())
	for i := range s.Vendors {
		v := &s.Vendors[i]
		names = append(names, title(v.Name))
		if v.NotSent != nil {
			products += "; " + title(v.Name) + " sent no " + english.List(v.NotSent)
		}
	}
	return slices.Concat([]view.Fact{
		{Name: english.Choose(len(names) > 1, "Vendors", "Vendor"), Value: english.List(names)}, {Name: "Period", Value: s.period()},
		{Name: "Products", Value: products}, {Name: "Examined", Value: s.sources()},
	}, s.basis(), []view.Fact{
		{Name: "Prepared by", Value: cmp.Or(s.Preparer, "not named")}, {Name: "Made", Value: s.Generated + " by rulecheck " + s.Tool},
	})
}

// tally counts a vendor's faults.
func (v *Vendor) tally() string {
	text := english.Count(len(v.Faults), "fault") + ", " + english.Number(v.openFaults()) + " still open" + v.endings()
	if n := v.count("waived") + v.count("known"); n > 0 {
		text += ", " + english.Number(n) + " " + v.accepted()
	}
	return text
}

func (v *Vendor) headline() string {
	return fmt.Sprintf("Days: %d pass, %d in part, %d fail, %d with a gap · %s, %s open%s · clauses checked: %s",
		v.Passed, v.InPart, v.Failed, v.Gaps, english.Count(len(v.Faults), "fault"), english.Number(v.openFaults()), v.endings(), v.coverage())
}

// endings continues a count of faults with how the closed ones ended.
func (v *Vendor) endings() (text string) {
	counts := map[Ending]int{}
	for i := range v.Faults {
		counts[v.Faults[i].Ending]++
	}
	if n := counts[Corrected]; n > 0 {
		text += ", " + english.Number(n) + " corrected"
	}
	if n := counts[Expired]; n > 0 {
		text += ", " + english.Number(n) + " ended by expiry"
	}
	return text
}

func (v *Vendor) openFaults() (n int) {
	for i := range v.Faults {
		if v.Faults[i].Open {
			n++
		}
	}
	return n
}

// coverage says how many of a product's clauses were checked on the days that had rows.
func (v *Vendor) coverage() string {
	checked, all := 0, 0
	for _, d := range v.Grid {
		checked, all = checked+d.Checked, all+d.Clauses
	}
	return percent(checked, all)
}

// percent rounds down, so that only the whole is 100%.
func percent(part, whole int) string {
	if whole == 0 {
		return "–"
	}
	tenths := 1000 * part / whole
	return strings.TrimSuffix(fmt.Sprintf("%d.%d", tenths/10, tenths%10), ".0") + "%"
}

// holes words the days on which a product has no rows or had nothing checked,
// joining the days in a row that lack the same products.
func (v *Vendor) holes() (lines []string) {
	type hole struct {
		first, last, what string
		days              int
	}
	var holes []hole
	open := false
	for rest := v.Grid; len(rest) > 0; {
		date, products := rest[0].Date, map[view.DayStatus][]string{}
		for ; len(rest) > 0 && rest[0].Date == date; rest = rest[1:] {
			products[rest[0].Status] = append(products[rest[0].Status], rest[0].Product)
		}
		var parts []string
		if gaps := products[view.DayGap]; gaps != nil {
			parts = append(parts, "no rows for "+english.Choose(len(gaps) == len(v.Products) && len(gaps) > 1, "any product", english.List(gaps)))
		}
		if unchecked := products[view.DayNotChecked]; unchecked != nil {
			parts = append(parts, "nothing checked for "+english.List(unchecked))
		}
		what := strings.Join(parts, "; ")
		if last := len(holes) - 1; open && holes[last].what == what {
			holes[last].last, holes[last].days = date, holes[last].days+1
		} else if what != "" {
			holes = append(holes, hole{date, date, what, 1})
		}
		open = what != ""
	}
	for _, h := range holes {
		lines = append(lines, "Gap: "+Span{FirstSeen: h.first, LastSeen: h.last, DaysAffected: h.days}.when()+": "+h.what)
	}
	return lines
}

func (s Span) when() string {
	switch s.DaysAffected {
	case 0:
		return "no date"
	case 1:
		return s.FirstSeen
	}
	return fmt.Sprintf("%s to %s (%s)", s.FirstSeen, s.LastSeen, english.Count(s.DaysAffected, "day"))
}

// details says what is wrong, and what that rests on.
func details(s *Subject, span Span) string {
	text := s.Message + english.Choose(span.Uneven, ", though not each on every day", "")
	sentences := []string{english.Sentence(text), view.RestsOn(s.RestsOn), english.Choose(span.Assumed, "Its run does not give the days, so it may have stood on fewer.", "")}
	return strings.Join(slices.DeleteFunc(sentences, func(text string) bool { return text == "" }), " ")
}

func (f *Fault) standing() string {
	text := strings.ReplaceAll(string(f.Status), "-", " ")
	if f.Ending != "" {
		text += ", " + string(f.Ending)
	}
	return text + english.Choose(f.State == "error", "", ", "+f.State)
}

func (card *Scorecard) basis() string {
	if card.ClauseDays == 0 {
		return "No clause was checked in full for every vendor on any one day, so they cannot be compared."
	}
	return fmt.Sprintf("The vendors are compared on %s over %s: the %s that were checked in full for all of them. A waived error counts too.",
		english.Count(len(card.Clauses), "clause"), english.Count(card.Days, "day"), english.Count(card.ClauseDays, "clause-day"))
}

func (card *Scorecard) clean(score Score) string {
	return english.Choose(score.Assumed > 0, "at least ", "") + percent(card.ClauseDays-score.FaultyClauseDays, card.ClauseDays)
}

const sharedMeans = "A fault that vendors share may lie with the exchange, or with the rule as it is read here, and not with them."
