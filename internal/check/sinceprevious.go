package check

import (
	"rulecheck/internal/check/book"
	"rulecheck/internal/check/owed"
	"rulecheck/reference"
	"rulecheck/reports"
)

// A summary has only the reports of its runs. This file records what they must say
// of the previous delivery, so that the summary knows as much as one long run would.

// monthsOnlyInPrevious gives the unexpired months of the previous delivery that the
// feed's first day lacks. A later run would not know that they had ever been listed.
func monthsOnlyInPrevious(b *book.Book) (all []reports.Delivery) {
	if b.Previous == nil || len(b.Days) == 0 || b.HasTradedOnly() {
		return nil
	}
	firstDay := b.Days[0]
	for _, p := range b.Products {
		places := map[reference.Date]int{} // in all, by the day on which a month was seen
		for _, previous := range p.PreviousMonths() {
			m := p.Month(previous.ID)
			seen, until := owed.SeenBefore(m, firstDay), owed.Until(m)
			if seen == 0 || until < firstDay || m.On(firstDay) != nil || m.IsListedAsAnother(firstDay) {
				continue
			}
			if _, met := places[seen]; !met {
				d := delivery(p, "previous", stretch{from: seen, to: seen})
				d.Months = map[string]string{}
				places[seen], all = len(all), append(all, d)
			}
			all[places[seen]].Months[m.ID.String()] = until.String()
		}
	}
	return all
}

// additions gives the options that each day has, and that the delivery before it lacked.
func additions(b *book.Book) (all []reports.Addition) {
	if b.Previous == nil || b.HasTradedOnly() {
		return nil
	}
	for _, day := range b.Inventory.Dated() {
		for _, product := range b.Inventory.Products() {
			for _, chain := range b.Inventory.On(product, day) {
				earlier := b.EarlierChain(chain)
				if earlier == nil {
					continue
				}
				calls, puts := texts(chain.NotIn(earlier, 0)), texts(chain.NotIn(earlier, 1))
				if calls != nil || puts != nil {
					all = append(all, reports.Addition{Product: product, ContractMonth: chain.Series.Month.String(), Date: day.String(), Calls: calls, Puts: puts})
				}
			}
		}
	}
	return all
}

func texts(strikes []*book.Value) (all []string) {
	for _, strike := range strikes {
		all = append(all, strike.String())
	}
	return all
}
