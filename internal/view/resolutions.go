package view

import (
	"cmp"
	"slices"

	doc "rulecheck/internal/document"
	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

// resolutionsNamed keeps a list of them to a line or two.
const resolutionsNamed = 4

// Inferred counts the resolutions that cite no notice.
func Inferred(all []reports.Resolution) (n int) {
	for _, r := range all {
		n += count(r.Inferred)
	}
	return n
}

// Resolutions names a few, the inferred ones first.
func Resolutions(all []reports.Resolution) string {
	var names []string
	for _, r := range slices.SortedStableFunc(slices.Values(all), func(a, b reports.Resolution) int { return count(b.Inferred) - count(a.Inferred) }) {
		names = append(names, r.Product+" from "+r.Effective+english.Choose(r.Inferred, " (inferred)", ""))
	}
	return english.Some(names, resolutionsNamed)
}

// Reliance is the sentence that goes with a pass under resolutions, if there are any.
func Reliance(all []reports.Resolution) string {
	const opening = "This rests on the chapters as amended by "
	switch inferred := Inferred(all); {
	case len(all) == 0:
		return ""
	case inferred == 0:
		return opening + english.Count(len(all), "resolution") + "."
	case inferred == len(all):
		return opening + english.Count(inferred, "inferred resolution") + ", with no notice to cite."
	default:
		return opening + english.Count(len(all), "resolution") + ", " + english.Number(inferred) + " of them inferred, with no notice to cite."
	}
}

// calendars names the files that changed a run's business days.
func calendars(r *reports.Report) string {
	var files []string
	for _, rule := range r.Rules {
		if rule.Kind == "calendar" {
			files = append(files, rule.File)
		}
	}
	return english.Some(files, 2)
}

// ResolutionTable adds a section on them, if there are any.
func (p *Page) ResolutionTable(all []reports.Resolution) {
	if len(all) == 0 {
		return
	}
	p.Section("Resolutions")
	table := doc.Table{Header: []string{"Product", "Effective", "What it changed", "Source", "Standing"}, Widths: []float64{1, 1.4, 5, 3.2, 1.2}}
	for _, r := range all {
		table.Rows = append(table.Rows, doc.Texts(r.Product, r.Effective, cmp.Or(english.Sentence(r.Changes), "Not recorded."), r.Source, english.Choose(r.Inferred, "inferred", "cited")))
	}
	p.Table(table, rowsInDocument, "resolution")
}
