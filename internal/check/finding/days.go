package finding

import (
	"cmp"
	"maps"
	"slices"

	"rulecheck/reference"
	"rulecheck/reports"
)

// dayScores counts rows and findings by trade date and product.
type dayScores struct {
	scores map[productDay]*dayScore
	// ofFiles holds the faults of whole files, whose days are known only at the end.
	ofFiles   map[*File]*dayScore
	latestKey productDay
	latest    *dayScore
}

type productDay struct {
	day         reference.Date
	product     int    // -1 for none
	chapterless string // the code of a product that is not in the rulebook
}

type dayScore struct {
	rows, accepted int
	standing       score
	faulty         []reference.Topic // with an error, accepted or not
	beginning      score             // those of them that no earlier day has
}

func (d *dayScores) on(key productDay) *dayScore {
	if key != d.latestKey {
		if d.scores[key] == nil {
			d.scores[key] = &dayScore{}
		}
		d.latestKey, d.latest = key, d.scores[key]
	}
	return d.latest
}

func (d *dayScores) add(f *Fault, accepted bool) {
	switch {
	case f.Day != 0:
		d.on(productDay{f.Day, f.order, f.Chapterless}).add(f, accepted, true)
	case f.ofWholeFile():
		if d.ofFiles[f.At.File] == nil {
			d.ofFiles[f.At.File] = &dayScore{}
		}
		d.ofFiles[f.At.File].add(f, accepted, false)
	}
	for i, day := range f.Days {
		d.on(productDay{day, f.order, f.Chapterless}).add(f, accepted, i == 0)
	}
}

func (s *dayScore) add(f *Fault, accepted, begins bool) {
	if f.Topic != "" && f.severity() == reports.Error && !slices.Contains(s.faulty, f.Topic) {
		s.faulty = append(s.faulty, f.Topic)
	}
	if accepted {
		s.accepted++
		return
	}
	s.standing.add(f.severity())
	if begins {
		s.beginning.add(f.severity())
	}
}

// Delivered records a product's rows on a day.
func (l *Ledger) Delivered(p *reference.Product, day reference.Date, rows int) {
	l.days.on(productDay{day: day, product: l.placeOf(p)}).rows += rows
}

// DeliveredChapterless is Delivered for a product that has no chapter. The day may be zero.
func (l *Ledger) DeliveredChapterless(code string, day reference.Date, rows int) {
	if day != 0 {
		l.days.on(productDay{day, -1, code}).rows += rows
	}
}

// withRows lists, in order, the days on which a product has rows.
func (d *dayScores) withRows(product int) (days []reference.Date) {
	for key, s := range d.scores {
		if key.product == product && s.rows > 0 {
			days = append(days, key.day)
		}
	}
	slices.Sort(days)
	return days
}

// mergeUndelivered counts the findings of a product that has no chapter, and no
// rows on record, as the whole day's. Its rows are not among those checked, so
// a line of its own would show it as absent.
func (d *dayScores) mergeUndelivered() {
	hasRows := map[string]bool{}
	for key, s := range d.scores {
		hasRows[key.chapterless] = hasRows[key.chapterless] || s.rows > 0
	}
	for _, key := range slices.Collect(maps.Keys(d.scores)) {
		if key.chapterless == "" || hasRows[key.chapterless] {
			continue
		}
		whole, s := d.on(productDay{day: key.day, product: -1}), d.scores[key]
		whole.accepted += s.accepted
		whole.standing.join(s.standing)
		whole.beginning.join(s.beginning)
		delete(d.scores, key)
	}
}

func (d *dayScores) report(products []*reference.Product) (days []reports.Day, byProduct []reports.ProductDay) {
	d.mergeUndelivered()
	for file, s := range d.ofFiles {
		for _, day := range file.Days {
			sum := d.on(productDay{day: day, product: -1})
			sum.accepted += s.accepted
			sum.standing.join(s.standing)
		}
	}
	for _, key := range slices.SortedFunc(maps.Keys(d.scores), func(a, b productDay) int {
		return cmp.Or(int(a.day-b.day), a.product-b.product, cmp.Compare(a.chapterless, b.chapterless))
	}) {
		s := d.scores[key]
		one := reports.ProductDay{Date: key.day.String(), Product: key.chapterless, Rows: s.rows, Errors: s.standing.errors, Warnings: s.standing.warnings, Accepted: s.accepted}
		if key.product >= 0 {
			one.Product = products[key.product].Code
			for _, topic := range s.faulty {
				one.Faulty = append(one.Faulty, products[key.product].Clause(topic))
			}
			slices.Sort(one.Faulty)
			one.Faulty = slices.Compact(one.Faulty)
		}
		byProduct = append(byProduct, one)
		if days == nil || days[len(days)-1].Date != one.Date {
			days = append(days, reports.Day{Date: one.Date})
		}
		days[len(days)-1].Errors += s.beginning.errors
		days[len(days)-1].Warnings += s.beginning.warnings
	}
	return days, byProduct
}
