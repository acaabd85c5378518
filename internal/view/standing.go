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
	Excused       Standing = "waived"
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
	case c.Inapplicable && !c.Absent:
		return NotApplicable
	case c.Status != reports.Pass:
		return NotChecked
	case c.Partial:
		return PassedInPart
	}
	return Passed
}

// CheckedInFull reports whether all of a clause was checked, whatever was found.
func CheckedInFull(c *reports.Clause) bool { return c.Checked > 0 && !c.Partial }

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

// String always says how many clauses pass, and how many were not checked.
func (c Coverage) String() string { return c.of("clause") }

func (c Coverage) of(noun string) string {
	parts := []string{english.Count(c[Passed], noun) + english.Choose(c[Passed] == 1, " passes", " pass")}
	add := func(s Standing, words string) {
		if c[s] > 0 || s == NotChecked && noun == "clause" {
			parts = append(parts, english.Number(c[s])+" "+words)
		}
	}
	add(PassedInPart, "in part")
	add(Failed, english.Choose(c[Failed] == 1, "fails", "fail"))
	add(Excused, "waived")
	add(NotApplicable, "not applicable")
	add(NotChecked, "not checked")
	return strings.Join(parts, ", ")
}

// otherTopic names a feature that is about the checker itself, and no chapter's clause.
const otherTopic = "other topic"

// splitTopics keeps a conform report's count of clauses to the chapters' own.
func splitTopics(r *reports.Report) (clauses, topics []reports.Clause) {
	for _, c := range r.Clauses {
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

// extent words a number of a report's entries, among which are all its other topics.
func extent(r *reports.Report, n int) string {
	_, topics := splitTopics(r)
	if topics == nil {
		return english.Count(n, "clause")
	}
	return english.Count(n-len(topics), "clause") + " and " + english.Count(len(topics), otherTopic)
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
		text += english.Choose(text == "stale", ", signed by ", " by ") + c.Review.By
	}
	if c.Review.Date != "" {
		text += " on " + c.Review.Date
	}
	if c.Review.Comment != "" {
		text += ": " + c.Review.Comment
	}
	return text
}

// SignOffs sums up the ledger for the products that have rows, if one was given.
func SignOffs(r *reports.Report) string {
	clauses := map[string][]string{}
	for _, c := range r.Clauses {
		if c.Review != nil && !c.Absent {
			clauses[c.Review.Status] = append(clauses[c.Review.Status], c.Clause)
		}
	}
	var parts []string
	for _, status := range []string{"approved", "rejected", "stale", "unsigned"} {
		if these := clauses[status]; these != nil {
			part := english.Count(len(these), "clause") + " " + status
			if status == "rejected" || status == "stale" {
				part += " (" + english.Some(these, 4) + ")"
			}
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, ", ")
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

// Heading names the gaps of one standing.
func (g Gap) Heading() string {
	switch g.Standing {
	case Failed:
		return "Fail, and not checked in full"
	case Excused:
		return "Waived, and not checked in full"
	}
	return strings.TrimSuffix(english.Sentence(string(g.Standing)), ".")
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

const otherProducts = "Other products"

var gapOrder = []Standing{Failed, Excused, PassedInPart, NotChecked, NotApplicable}

// Gaps groups the clauses that were not checked in full by standing and reason.
// The products that no input has are one gap.
func Gaps(r *reports.Report) []Gap {
	var gaps []Gap
	var absent []string
	for i := range r.Clauses {
		c := &r.Clauses[i]
		gap := GapOf(c)
		switch {
		case c.Absent && gap.Standing == NotChecked:
			absent = append(absent, c.Product)
		case gap.Standing == Passed, CheckedInFull(c), c.Reason == "":
		default:
			if same := slices.IndexFunc(gaps, func(g Gap) bool { return g.Standing == gap.Standing && g.Title == gap.Title && g.Why() == gap.Why() }); same >= 0 {
				gaps[same].Clauses = append(gaps[same].Clauses, c.Clause)
			} else {
				gaps = append(gaps, gap)
			}
		}
	}
	if absent != nil {
		gaps = append(gaps, Gap{NotChecked, []string{english.Count(len(absent), "clause")}, otherProducts, "no rows for " + english.List(slices.Compact(absent)), ""})
	}
	slices.SortStableFunc(gaps, func(a, b Gap) int { return slices.Index(gapOrder, a.Standing) - slices.Index(gapOrder, b.Standing) })
	return gaps
}
