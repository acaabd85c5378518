package view

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/text/english"
	"rulecheck/internal/text/exact"
	"rulecheck/internal/text/strikelist"
	"rulecheck/reports"
)

// Section is the findings of one code under one clause, in one state.
type Section struct {
	Clause, Code, Product, State string
	Findings                     int
	Groups                       []Group
}

// Group is faults that are told as one: a single fault, or strikes of one month.
// The embedded finding is the earliest.
type Group struct {
	*reports.Finding
	Members []*Fault
	Dates   []string // on which any member stands, ascending
	Uneven  bool     // not every member stands on each of the dates
}

// strikeVerbs has the codes whose strikes are told as ranges.
var strikeVerbs = map[string]string{
	"strike-missing": "missing", "strike-extra": "beyond the ladder", "strike-withdrawn": "withdrawn",
	"strike-added-late": "added too late", "strike-not-positive": "at or below zero",
	"option-lost": "lost since the previous delivery", "option-missing": "of the other listing not in the feed", "option-extra": "not in the other listing",
}

// isOfStrike reports whether a finding is told as part of a range. One of a whole side or month is not.
func isOfStrike(f *reports.Finding) bool { return strikeVerbs[f.Code] != "" && f.Strike != "" }

// Sections groups findings in the order in which they first appear. A fault
// that recurs from day to day is told once.
func Sections(findings []reports.Finding) []*Section {
	var sections []*Section
	index, members := map[[4]string]*Section{}, map[*Section][]*reports.Finding{}
	for i := range findings {
		f := &findings[i]
		key := [4]string{f.Clause, f.Code, f.Product, State(f)}
		s := index[key]
		if s == nil {
			s = &Section{Clause: f.Clause, Code: f.Code, Product: f.Product, State: State(f)}
			index[key], sections = s, append(sections, s)
		}
		members[s] = append(members[s], f)
	}
	for _, s := range sections {
		var faults Faults
		faults.AddRun(members[s], ownDates)
		s.Findings, s.Groups = len(members[s]), Groups(faults.List)
	}
	return sections
}

// First returns at most n groups, and how many findings the others hold.
func (s *Section) First(n int) (groups []Group, rest int) {
	groups, rest = s.Groups[:min(len(s.Groups), n)], s.Findings
	for _, g := range groups {
		rest -= g.Findings()
	}
	return groups, rest
}

// mostSpells is how many different sets of days a month's strikes are told by.
// A ladder that moves each day would otherwise make a group of every strike.
const mostSpells = 3

// Groups joins the strikes of a month that are at fault on the same days.
func Groups(faults []*Fault) (groups []Group) {
	type ladder struct {
		code, clause, product, month string
		waiver                       int
	}
	type spell struct {
		ladder
		dates string
	}
	ladderOf := func(f *Fault) ladder { return ladder{f.Code, f.Clause, f.Product, f.ContractMonth, f.Waiver} }
	seen, spells := map[spell]bool{}, map[ladder]int{}
	for _, f := range faults {
		if key := (spell{ladderOf(f), strings.Join(f.Dates, " ")}); isOfStrike(f.Finding) && !seen[key] {
			seen[key] = true
			spells[key.ladder]++
		}
	}
	index := map[spell]int{}
	for _, f := range faults {
		if !isOfStrike(f.Finding) {
			groups = append(groups, Group{Finding: f.Finding, Members: []*Fault{f}, Dates: f.Dates})
			continue
		}
		key := spell{ladder: ladderOf(f)}
		uneven := spells[key.ladder] > mostSpells
		if !uneven {
			key.dates = strings.Join(f.Dates, " ")
		}
		i, found := index[key]
		if !found {
			index[key], groups = len(groups), append(groups, Group{f.Finding, []*Fault{f}, f.Dates, uneven})
			continue
		}
		g := &groups[i]
		g.Members = append(g.Members, f)
		if uneven {
			dates := slices.Compact(slices.Sorted(slices.Values(slices.Concat(g.Dates, f.Dates))))
			if len(f.Dates) > 0 && (len(g.Dates) == 0 || f.Dates[0] < g.Dates[0]) {
				g.Finding = f.Finding
			}
			g.Dates = dates
		}
	}
	return groups
}

// Single makes a group of one finding.
func Single(f *reports.Finding) Group {
	return Group{Finding: f, Members: []*Fault{{Finding: f, Findings: 1}}, Dates: ownDates(f)}
}

// Findings counts the findings that the group stands for.
func (g Group) Findings() (n int) {
	for _, f := range g.Members {
		n += f.Findings
	}
	return n
}

// Contract names what the group is about, as in "9T June 2011 42.50 call".
func (g Group) Contract() string {
	parts := []string{g.Product}
	if month, err := time.Parse("2006-01", g.ContractMonth); err == nil {
		parts = append(parts, month.Format("January 2006"))
	}
	if len(g.Members) == 1 {
		parts = append(parts, g.Strike, map[string]string{"C": "call", "P": "put"}[g.PutCall])
		if g.Strike == "" && g.PutCall != "" {
			parts[len(parts)-1] += "s"
		}
	}
	return strings.Join(strings.Fields(strings.Join(parts, " ")), " ")
}

// Subject is the contract and the day, as in "9T June 2011 on 2011-05-16".
func (g Group) Subject() string {
	switch {
	case len(g.Dates) > 1:
		return strings.TrimSpace(g.Contract() + " on " + english.Count(len(g.Dates), "day"))
	case g.TradeDate != "":
		return strings.TrimSpace(g.Contract() + " on " + g.TradeDate)
	}
	return g.Contract()
}

// recurrence says when a fault of several days stood.
func (g Group) recurrence() string {
	if len(g.Dates) < 2 {
		return ""
	}
	text := fmt.Sprintf("First seen on %s, last on %s", g.Dates[0], g.Dates[len(g.Dates)-1])
	if g.Uneven {
		text += ", though not every strike on each day"
	}
	if g.TradeDate != "" {
		text += "; the details are the first day's"
	}
	return text + "."
}

// Where gives the file and line, and how many rows repeat the fault.
func (g Group) Where() string {
	where := g.File
	if g.Line > 0 {
		where = fmt.Sprintf("%s:%d", where, g.Line)
	}
	if g.Rows > 1 {
		where += " (" + english.Count(g.Rows, "row") + ")"
	}
	return where
}

// Text says what is wrong.
func (g Group) Text() string {
	if len(g.Members) == 1 {
		return g.Message
	}
	bySide := map[string][]decimal.Decimal{}
	for _, f := range g.Members {
		strike, _ := exact.Parse(f.Strike) // The checker wrote it.
		bySide[f.PutCall] = append(bySide[f.PutCall], strike)
	}
	for _, strikes := range bySide {
		slices.SortFunc(strikes, decimal.Decimal.Cmp)
	}
	calls, puts, verb := bySide["C"], bySide["P"], strikeVerbs[g.Code]
	if len(calls) > 0 && slices.EqualFunc(calls, puts, decimal.Decimal.Equal) {
		return fmt.Sprintf("%s and %s %s: %s", english.Count(len(calls), "call"), english.Count(len(puts), "put"), verb, strikelist.Of(calls))
	}
	var parts []string
	for _, side := range [][2]string{{"C", "call"}, {"P", "put"}, {"", "strike"}} {
		if strikes := bySide[side[0]]; strikes != nil {
			parts = append(parts, fmt.Sprintf("%s %s: %s", english.Count(len(strikes), side[1]), verb, strikelist.Of(strikes)))
		}
	}
	return strings.Join(parts, "; ")
}

// Lines gives the text, then what was expected unless the text says so, then
// the working, what it rests on, its days and any waiver.
func (g Group) Lines(r *reports.Report) []string {
	text := g.Text()
	lines := []string{text}
	if strikeVerbs[g.Code] == "" && !strings.Contains(text, g.Expected) && r.Kind != "conform" {
		lines = append(lines, "expected "+g.Expected)
		if !strings.Contains(text, g.Actual) {
			lines[1] += ", found " + g.Actual
		}
	}
	lines = append(lines, g.Working...)
	for _, line := range []string{RestsOn(g.RestsOn), g.recurrence(), Waived(r, g.Finding)} {
		if line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

// Parts splits Lines into prose and a scenario, which must keep its spacing so
// that it can be copied. Only a random disagreement has a scenario.
func (g Group) Parts(r *reports.Report) (prose, scenario []string) {
	lines := g.Lines(r)
	if g.Code != "random-disagreement" {
		return lines, nil
	}
	prose = lines[:min(len(lines), 2)]
	return prose, lines[len(prose):]
}
