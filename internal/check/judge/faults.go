package judge

import (
	"cmp"
	"iter"

	"rulecheck/internal/check/book"
	"rulecheck/internal/check/finding"
	"rulecheck/reference"
)

func rowFault(code *finding.Code, topic reference.Topic, row *book.Row) *finding.Fault {
	return &finding.Fault{Code: code, Product: row.Product.Product, Topic: topic, Month: row.Month, Day: row.Day, Side: row.Side, Strike: row.Strike, At: row.At}
}

// listingFault is placed at the listing's first row.
func listingFault(code *finding.Code, topic reference.Topic, l *book.Listing) *finding.Fault {
	return &finding.Fault{Code: code, Product: l.Month.Product.Product, Topic: topic, Month: l.Month.ID, Day: l.Day, At: l.First}
}

// termFault is a fault of a column in some of a month's statements.
func termFault(code *finding.Code, topic reference.Topic, m *book.Month, column book.Column, makers ...*book.Statement) *finding.Fault {
	f := &finding.Fault{Code: code, Product: m.Product.Product, Topic: topic, Month: m.ID, Field: column.String(), Actual: makers[0].Get(column).String(), At: makers[0].First}
	var days book.Dates
	for _, st := range makers {
		f.Rows += st.Rows
		days.Join(st.Days)
	}
	f.Days = days.Known()
	return f
}

// byValue groups a month's statements by what they give in a column, in the
// order of their first rows. Blanks are left out.
func byValue(m *book.Month, column book.Column) (groups [][]*book.Statement) {
	places := map[string]int{}
	for _, st := range m.Statements {
		v := st.Get(column)
		if v == nil {
			continue
		}
		if _, seen := places[v.Text]; !seen {
			places[v.Text], groups = len(groups), append(groups, nil)
		}
		groups[places[v.Text]] = append(groups[places[v.Text]], st)
	}
	return groups
}

// secondValues yields a contradiction for each value of a column that shares a day
// with an earlier one, and that earlier value.
func secondValues(m *book.Month, column book.Column, topic reference.Topic) iter.Seq2[*finding.Fault, *book.Value] {
	return func(yield func(*finding.Fault, *book.Value) bool) {
		groups, first := byValue(m, column), map[reference.Date]*book.Value{}
		for i := 0; i < len(groups) && len(groups) > 1; i++ {
			f := termFault(contradiction, topic, m, column, groups[i]...)
			days := f.Days
			if days == nil {
				days = []reference.Date{0}
			}
			var other *book.Value
			for _, day := range days {
				other, first[day] = cmp.Or(other, first[day]), cmp.Or(first[day], groups[i][0].Get(column))
			}
			if other != nil && !yield(f, other) {
				return
			}
		}
	}
}

// optionFault makes a fault of a listing into one of an option in it.
func optionFault(f *finding.Fault, l *book.Listing, side int, step reference.Step) *finding.Fault {
	f.Strike = l.Month.Product.StrikeAt(step)
	return sideFault(f, l, side)
}

// sideFault gives a fault its side, if the listing has sides.
func sideFault(f *finding.Fault, l *book.Listing, side int) *finding.Fault {
	if l.Table.Columns.Has(book.PutCall) {
		f.Side = book.Sides[side]
	}
	return f
}
