package summary

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/view"
)

// The orders in which faults are listed.
var (
	statuses = []Status{Open, NotRechecked, Closed}
	states   = []string{"error", "warning", "known", "waived"}
)

func (v *vendor) listFaults() []Fault {
	type kind struct {
		status Status
		state  string
	}
	dates, kinds := slices.Sorted(maps.Keys(v.days)), map[kind][]*view.Fault{}
	endings := map[*view.Fault]Ending{}
	for _, f := range v.faults.List {
		k := kind{state: view.State(f.Latest)}
		k.status, endings[f] = v.status(f, dates)
		kinds[k] = append(kinds[k], f)
	}
	all := []Fault{}
	for _, status := range statuses {
		for _, state := range states {
			for _, g := range groups(kinds[kind{status, state}]) {
				all = append(all, Fault{subjectOf(g), spanOf(g), state, status, status != Closed, endingOf(g, endings)})
			}
		}
	}
	return all
}

// endingOf calls some strikes corrected only if none of them stood until expiry.
func endingOf(g view.Group, endings map[*view.Fault]Ending) Ending {
	if slices.ContainsFunc(g.Members, func(f *view.Fault) bool { return endings[f] == Expired }) {
		return Expired
	}
	return endings[g.Members[0]]
}

// groups joins strikes, and orders the result by when it was first seen.
func groups(faults []*view.Fault) []view.Group {
	all := view.Groups(faults)
	slices.SortStableFunc(all, func(a, b view.Group) int {
		return cmp.Or(strings.Compare(spanOf(a).FirstSeen, spanOf(b).FirstSeen), strings.Compare(a.Clause, b.Clause))
	})
	return all
}

func subjectOf(g view.Group) Subject {
	s := Subject{
		Code: g.Code, Clause: g.Clause, Product: g.Product, ContractMonth: g.ContractMonth, Contract: g.Contract(),
		Field: g.Field, Message: g.Text(), RestsOn: g.RestsOn,
	}
	// Whether --previous or the feed itself shows a loss depends on how the period was cut into runs.
	if g.Evidence == string(finding.Shape) {
		s.Evidence = g.Evidence
	}
	if g.Code == monthMissing && g.Evidence == string(finding.Previous) && g.RestsOn == "" {
		s.RestsOn = string(finding.ByFeed)
	}
	for _, f := range g.Members {
		if f.Strike != "" && f.PutCall == "C" {
			s.Calls = append(s.Calls, f.Strike)
		} else if f.Strike != "" && f.PutCall == "P" {
			s.Puts = append(s.Puts, f.Strike)
		}
	}
	return s
}

func spanOf(g view.Group) Span {
	if len(g.Dates) == 0 {
		return Span{}
	}
	return Span{g.Dates[0], g.Dates[len(g.Dates)-1], len(g.Dates), g.Dates, g.Uneven, g.Members[0].Assumed}
}

// shared finds the faults that two vendors or more had on one day. Damage to a
// file is each vendor's own.
func shared(vendors []*vendor) (all []Shared) {
	var sets []string
	faults, names, seen := map[string][]*view.Fault{}, map[string][]string{}, map[view.Identity]bool{}
	for _, v := range vendors {
		for _, f := range v.faults.List {
			if seen[f.Identity] || f.Clause == "" && f.TradeDate == "" {
				continue
			}
			seen[f.Identity] = true
			common, who := overlap(vendors, f.Identity)
			if who == nil {
				continue
			}
			set := strings.Join(who, "\x00")
			sets, names[set], faults[set] = union(sets, []string{set}), who, append(faults[set], common)
		}
	}
	for _, set := range sets {
		for _, g := range groups(faults[set]) {
			all = append(all, Shared{subjectOf(g), spanOf(g), names[set]})
		}
	}
	return all
}

// overlap gives a fault on the days that it was shared, and who shared it.
func overlap(vendors []*vendor, id view.Identity) (common *view.Fault, who []string) {
	holders := map[string]int{}
	for _, v := range vendors {
		if f := v.faults.Find(id); f != nil {
			for _, date := range f.Dates {
				holders[date]++
			}
		}
	}
	maps.DeleteFunc(holders, func(_ string, n int) bool { return n < 2 })
	for _, v := range vendors {
		if f := v.faults.Find(id); f != nil && slices.ContainsFunc(f.Dates, func(date string) bool { return holders[date] > 0 }) {
			common, who = cmp.Or(common, &view.Fault{Finding: f.Finding, Dates: slices.Sorted(maps.Keys(holders))}), append(who, v.name)
			common.Assumed = common.Assumed || f.Assumed
		}
	}
	return common, who
}
