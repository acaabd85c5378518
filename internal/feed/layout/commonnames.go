package layout

import (
	"slices"

	"rulecheck/internal/feed/profile"
)

// candidate is a column whose name may mean a field.
type candidate struct{ column, rank int }

func (c candidate) isVague() bool { return c.rank >= profile.RankVague }

// bindCommonNames gives each remaining field the column with the surest name for it.
func (b *binder) bindCommonNames() error {
	candidates := b.candidatesByName()
	candidates[profile.Product] = b.preferKnownCodes(candidates[profile.Product])
	candidates[profile.ContractYear] = slices.DeleteFunc(candidates[profile.ContractYear], b.isDatePart)
	candidates[profile.ContractMonth] = slices.DeleteFunc(candidates[profile.ContractMonth], func(c candidate) bool {
		return b.isDatePart(c) || b.mayBeExpiry(c, candidates[profile.Expiry])
	})
	if b.role == profile.Listing { // In a listing, a price is the option's.
		candidates[profile.Settle] = slices.DeleteFunc(candidates[profile.Settle], candidate.isVague)
	}
	b.prices = candidates[profile.Price]
	for f := range profile.FieldCount {
		if f == profile.Expiry {
			continue
		}
		if err := b.bindSurest(f, candidates[f]); err != nil {
			return err
		}
	}
	// The expiry comes last, since it takes the other fields to tell it from the day of a deal.
	return b.bindSurest(profile.Expiry, b.withoutDeals(candidates[profile.Expiry]))
}

// candidatesByName lists the unused columns for each field, surest first. One
// with a vague name counts only if its cells fit.
func (b *binder) candidatesByName() map[profile.Field][]candidate {
	all := map[profile.Field][]candidate{}
	for column, name := range b.names[:len(b.table.Columns)] {
		if b.sources.uses(column) {
			continue
		}
		for _, meaning := range profile.Meanings(name) {
			f, c := meaning.Field, candidate{column, meaning.Rank}
			if f != profile.Symbol && !b.has(f) && b.isOpenToNames(f) && (!c.isVague() || b.fits(f, column)) {
				all[f] = append(all[f], c)
			}
		}
	}
	for _, list := range all {
		slices.SortStableFunc(list, func(x, y candidate) int { return x.rank - y.rank })
	}
	return all
}

// bindSurest refuses two columns that are equally sure, unless they take turns.
func (b *binder) bindSurest(f profile.Field, all []candidate) error {
	if len(all) == 0 {
		return nil
	}
	if len(all) > 1 && all[0].rank == all[1].rank {
		if len(all) > 2 || b.paired || !b.takeTurns(all[0].column, all[1].column) {
			return b.twoColumns(f, all[0].column, all[1].column)
		}
	}
	b.sources[f] = b.columnSource(all[0].column, ByName)
	return nil
}
