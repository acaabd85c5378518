package view

import (
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

// Standing is a clause's one status, in the words of every format.
type Standing string

// The standings.
const (
	Passed        Standing = "pass"
	PassedInPart  Standing = "pass in part"
	Failed        Standing = "fail"
	Excused       Standing = "excused" // by a waiver or by a baseline
	NotApplicable Standing = "not applicable"
	NotChecked    Standing = "not checked"
)

// StandingOf decides a clause's status.
func StandingOf(c *reports.Clause) Standing {
	switch {
	case c.Status == reports.Fail:
		return Failed
	case c.Status == reports.Waived:
		return Excused
	case c.Inapplicable && !c.Absent && !c.MayApply:
		return NotApplicable
	case c.Status != reports.Pass:
		return NotChecked
	case c.Partial, c.MayApply, skipsDays(c):
		return PassedInPart
	}
	return Passed
}

// CheckedInFull reports whether all of a clause was checked, whatever was found.
func CheckedInFull(c *reports.Clause) bool {
	return c.Checked > 0 && !c.Partial && !c.MayApply && !skipsDays(c)
}

// skipsDays reports whether a clause was not checked in full on some day, as
// when hours are checked by trades and a day has none.
func skipsDays(c *reports.Clause) bool {
	return slices.ContainsFunc(c.Days, func(d reports.ClauseDays) bool { return d.Checked == reports.NotAtAll || d.Checked == reports.InPart })
}

// Coverage counts clauses by standing.
type Coverage map[Standing]int

// Cover counts some clauses.
func Cover(clauses []reports.Clause) Coverage {
	counts := Coverage{}
	for i := range clauses {
		counts[StandingOf(&clauses[i])]++
	}
	return counts
}

// of counts out of those that apply. For clauses it always says how many were not checked.
func (c Coverage) of(noun string) string {
	applying := c[Passed] + c[PassedInPart] + c[Failed] + c[Excused] + c[NotChecked]
	parts := []string{english.Number(c[Passed]) + " of " + english.Count(applying, noun) + english.Choose(c[Passed] == 1, " passes", " pass")}
	add := func(s Standing, words string) {
		if c[s] > 0 || s == NotChecked && noun == "clause" {
			parts = append(parts, english.Number(c[s])+" "+words)
		}
	}
	add(PassedInPart, "in part")
	add(Failed, english.Choose(c[Failed] == 1, "fails", "fail"))
	add(Excused, "excused")
	add(NotChecked, "not checked")
	return strings.Join(parts, ", ")
}

// otherTopic names a feature that is about the checker itself, and no chapter's clause.
const otherTopic = "other topic"

// splitTopics keeps a conform report's count of clauses to the chapters' own.
func splitTopics(r *reports.Report, scope Scope) (clauses, topics Scope) {
	for _, c := range scope {
		if r.Kind == "conform" && c.Product == "" {
			topics = append(topics, c)
		} else {
			clauses = append(clauses, c)
		}
	}
	if clauses == nil {
		return topics, nil
	}
	return clauses, topics
}

// extent words the number that every count of clauses is out of.
func extent(r *reports.Report, scope Scope) string {
	clauses, topics := splitTopics(r, scope.Applying())
	text := english.Count(len(clauses), "clause")
	if topics != nil {
		text += " and " + english.Count(len(topics), otherTopic)
	}
	return text + english.Choose(r.Kind == "conform", "", " in scope")
}

// Behind says how much was compared for a clause. A report that does not count
// rows by clause gives its comparisons.
func Behind(r *reports.Report, c *reports.Clause) string {
	rows := c.Rows
	if r.Kind == "conform" {
		rows = c.Checked
	}
	switch {
	case c.RowsUnchecked > 0:
		return english.Number(rows) + " of " + english.Count(rows+c.RowsUnchecked, Unit(r))
	case rows > 0:
		return english.Count(rows, Unit(r))
	case c.Checked == 0:
		return ""
	}
	return english.Count(c.Checked, "comparison")
}

// SignOff says where a clause stands in the ledger, if one was given.
func SignOff(c *reports.Clause) string {
	if c.Review == nil {
		return ""
	}
	text := c.Review.Status
	if c.Review.By != "" {
		text += english.Choose(text == Stale, ", signed by ", " by ") + c.Review.By
	}
	if c.Review.Date != "" {
		text += " on " + c.Review.Date
	}
	if c.Review.Comment != "" {
		text += ": " + c.Review.Comment
	}
	return text
}

// Gap is a reason why some clauses of one standing were not checked, or not in full.
type Gap struct {
	Standing Standing
	Clauses  []string
	Title    string
	Reason   string
	Needs    string
}

// Why gives the reason with what is needed.
func (g Gap) Why() string {
	if g.Needs == "" {
		return g.Reason
	}
	return g.Reason + " (needs " + g.Needs + ")"
}

// lesserPass is the status that is shown for a pass on a lesser term.
const lesserPass = "pass, on a lesser term"

// Status words a clause's standing, and says if it passed on a lesser term.
func Status(c *reports.Clause) string {
	if onLesserTerm(c) {
		return lesserPass
	}
	return string(StandingOf(c))
}

func onLesserTerm(c *reports.Clause) bool { return c.LesserTerm && StandingOf(c) == Passed }

// Status words the standing. The only gap in a clause that passes is a lesser term.
func (g Gap) Status() string {
	return english.Choose(g.Standing == Passed, lesserPass, string(g.Standing))
}

// Heading names the gaps of one standing.
func (g Gap) Heading() string {
	switch g.Standing {
	case Failed:
		return "Fail, and not checked in full"
	case Excused:
		return "Excused, and not checked in full"
	}
	return strings.TrimSuffix(english.Sentence(g.Status()), ".")
}

// String gives the gap on one line.
func (g Gap) String() string {
	return fmt.Sprintf("%s: %s (%s): %s", g.Heading(), g.Title, strings.Join(g.Clauses, ", "), g.Why())
}

// GapOf returns a clause's own Gap.
func GapOf(c *reports.Clause) Gap {
	g := Gap{StandingOf(c), []string{c.Clause}, c.Title, c.Reason, strings.Join(c.Needs, "; ")}
	if g.Standing == NotApplicable {
		g.Needs = ""
	}
	return g
}

var gapOrder = []Standing{Failed, Excused, PassedInPart, NotChecked, Passed, NotApplicable}

// Gaps groups by standing and reason the clauses in scope that were not checked
// in full, or that passed on a lesser term. An owed product with no rows is one gap.
func Gaps(r *reports.Report) []Gap {
	var gaps []Gap
	scope := ScopeOf(r)
	for i := range scope {
		c := &scope[i]
		gap := GapOf(c)
		if c.Reason == "" || CheckedInFull(c) && !onLesserTerm(c) {
			continue
		}
		if c.Absent && gap.Standing == NotChecked {
			gap.Title = "All of " + c.Product
		}
		same := slices.IndexFunc(gaps, func(g Gap) bool { return g.Standing == gap.Standing && g.Title == gap.Title && g.Why() == gap.Why() })
		if same >= 0 {
			gaps[same].Clauses = append(gaps[same].Clauses, c.Clause)
		} else {
			gaps = append(gaps, gap)
		}
	}
	slices.SortStableFunc(gaps, func(a, b Gap) int { return slices.Index(gapOrder, a.Standing) - slices.Index(gapOrder, b.Standing) })
	return gaps
}
