package check

import (
	"rulecheck/internal/check/book"
	"rulecheck/internal/check/owed"
	"rulecheck/reference"
	"rulecheck/reports"
)

// describeDeliveries records which months and columns each day had, so that a
// summary can hold one run to another.
func describeDeliveries(r *reports.Report, b *book.Book) {
	products := map[string]*book.Product{}
	for _, p := range b.Products {
		products[p.Family().Code], r.Deliveries = p, append(r.Deliveries, listings(p)...)
		for _, t := range b.Tables {
			if p.Traded > 0 && t.IsTrades() && len(t.Days) > 0 {
				r.Deliveries = append(r.Deliveries, delivery(p, "trades", stretch{t.Days[0], t.Days[len(t.Days)-1], t.Filled()}))
			}
		}
	}
	r.Deliveries = append(r.Deliveries, chapterlessListings(b)...)
	r.Deliveries = append(r.Deliveries, monthsOnlyInPrevious(b)...)
	r.Additions = additions(b)
	for i := range r.ProductDays {
		shown := &r.ProductDays[i]
		date, _ := reference.ParseDate(shown.Date) // The ledger wrote it.
		if p := products[shown.Product]; p != nil && p.FamilyIsListed() && shown.Rows > 0 {
			day := p.FamilyOn(date)
			shown.FrontMonth = owed.FrontMonth(p, date).String()
			if p.IsWeekly() { // Each expires in its own contract month.
				shown.FrontMonth = date.Month().String()
			}
			shown.SomeDays = day.SomeDays
			shown.SomeMonths = day.TradedOnly || day.Closure != "" || p.Product.On(date).ListedMonths() != nil
		}
	}
}

// stretch is some of a product's days in a row, with the same columns.
type stretch struct {
	from, to reference.Date
	columns  book.Columns
}

func delivery(p *book.Product, role string, s stretch) reports.Delivery {
	d := s.delivery(p.Code, role)
	if p.IsWeekly() {
		d.Family = p.Family().Code
	}
	return d
}

// chapterlessListings gives each day of the products that were compared without
// a chapter. No rule says how long their months are owed.
func chapterlessListings(b *book.Book) (all []reports.Delivery) {
	if b.Against == nil {
		return nil
	}
	for _, p := range b.Against.Chapterless {
		for _, day := range b.Inventory.Dated() {
			chains := b.Inventory.On(p.Code, day)
			if chains == nil {
				continue
			}
			d := stretch{day, day, chains[0].Table.Columns}.delivery(p.Code, "listing")
			d.Months = map[string]string{}
			for _, chain := range chains {
				d.Months[chain.Series.Month.String()] = ""
			}
			all = append(all, d)
		}
	}
	return all
}

func (s stretch) delivery(product, role string) reports.Delivery {
	d := reports.Delivery{Product: product, Role: role, From: s.from.String(), To: s.to.String(), Columns: []string{}}
	for c := range (s.columns & book.Checkable).All() {
		d.Columns = append(d.Columns, c.String())
	}
	return d
}

// listings joins the months that have the same stretch.
func listings(p *book.Product) (all []reports.Delivery) {
	places := map[stretch]int{}
	for _, m := range p.Months {
		for _, s := range stretches(m) {
			if _, met := places[s]; !met {
				d := delivery(p, "listing", s)
				d.Months = map[string]string{}
				places[s], all = len(all), append(all, d)
			}
			var until reference.Date
			if m.Contract.Standing(s.from) == reference.Listed {
				until = owed.Until(m)
			}
			all[places[s]].Months[m.ID.String()] = until.String()
		}
	}
	return all
}

// stretches also breaks where a month begins or ceases to be rightly listed.
func stretches(m *book.Month) (all []stretch) {
	var latest *book.Day
	columnsOn, wasRight := columnsByDay(m), false
	for _, l := range m.Listings {
		day := m.Product.On(l.Day)
		if day == nil {
			continue
		}
		right, columns := m.Contract.Standing(l.Day) == reference.Listed, columnsOn[l.Day]
		if last := len(all) - 1; last >= 0 && day.Number == latest.Number+1 && all[last].columns == columns && right == wasRight {
			all[last].to = l.Day
		} else {
			all = append(all, stretch{l.Day, l.Day, columns})
		}
		latest, wasRight = day, right
	}
	return all
}

// columnsByDay gives the columns that all of a month's rows fill on a day.
func columnsByDay(m *book.Month) map[reference.Date]book.Columns {
	columns := map[reference.Date]book.Columns{}
	for _, st := range m.Statements {
		own := filled(st)
		for day := range st.Days.All() {
			if others, met := columns[day]; met {
				columns[day] = own & others
			} else {
				columns[day] = own
			}
		}
	}
	return columns
}

// filled gives the columns in which a statement's rows say something. A blank
// limit says that there is none.
func filled(st *book.Statement) book.Columns {
	columns := st.Table.Columns
	for _, c := range st.Table.Terms {
		if st.Get(c) == nil && c != book.LowLimit && c != book.HighLimit {
			columns &^= 1 << c
		}
	}
	if st.Priced == 0 {
		columns &^= 1 << book.Price
	}
	return columns
}
