package reference

import (
	"cmp"
	"maps"
	"slices"

	"rulecheck/internal/yamlfile"
)

// Resolution identifies an amendment that the exchange made from a date.
type Resolution struct {
	Product   string // the product's code
	Effective Date
	Source    string
	Inferred  bool   // worked out from data, with no notice to cite
	Changes   string // in words, as "strike increment from 0.01 to 0.05"
}

type resolutionsFile struct {
	Version     int         `json:"version" min:"1" max:"1"`
	Resolutions []amendment `json:"resolutions"`
}

type amendment struct {
	At               yamlfile.Place
	Product          string                `json:"product" doc:"A product code or chapter number."`
	Effective        Date                  `json:"effective" doc:"The first day on which the resolution applies."`
	Source           string                `json:"source" doc:"The notice or other evidence; reports quote it."`
	Inferred         bool                  `json:"inferred,omitempty" doc:"True if the change was inferred from data, because no notice from the exchange was found."`
	Terms            yamlfile.Patch[Terms] `json:"terms,omitzero" doc:"The terms that change."`
	ListedMonths     []ContractMonth       `json:"listed_months,omitempty" doc:"Every month that is listed from the effective date."`
	Contracts        []monthFacts          `json:"contracts,omitempty" doc:"Dates that the exchange fixed for single contract months."`
	Expiry           chain                 `json:"expiry,omitempty" doc:"A new expiry rule for the option."`
	UnderlyingExpiry chain                 `json:"underlying_expiry,omitempty" doc:"A new expiry rule for the future."`
	Tiers            []Tier                `json:"tiers,omitempty" doc:"The ladder's tiers; an empty list for none."`
}

type monthFacts struct {
	Month            ContractMonth `json:"month"`
	Expiry           Date          `json:"expiry,omitempty" doc:"Replaces the rule's date for this month."`
	FirstDay         Date          `json:"first_trade_date,omitempty" doc:"The month's first day of trading."`
	UnderlyingExpiry Date          `json:"underlying_expiry,omitempty" doc:"Replaces the date of this month's future, under a chapter with a rule for it."`
}

func (b *Rulebook) resolve(files []File) error {
	var amendments []amendment
	for _, file := range files {
		var parsed resolutionsFile
		if err := yamlfile.Decode(file.Name, file.Data, &parsed); err != nil {
			return err
		}
		amendments = append(amendments, parsed.Resolutions...)
	}
	slices.SortStableFunc(amendments, func(x, y amendment) int { return cmp.Compare(x.Effective, y.Effective) })
	for _, a := range amendments {
		p, err := b.Product(a.Product)
		if err != nil {
			return a.At.Errorf("%w", err)
		}
		before := p.On(a.Effective)
		if p.weeklies != nil && (a.Contracts != nil || a.ListedMonths != nil) {
			return a.At.Errorf("%s is a family of weeklies, which has no months of its own; name one of its codes, such as %s", p.Code, p.weeklies[0].Code)
		}
		for _, amended := range append(p.Weeklies(), p) {
			if err := amended.amend(a); err != nil {
				return err
			}
		}
		b.resolutions = append(b.resolutions, Resolution{p.Code, a.Effective, a.Source, a.Inferred, p.On(a.Effective).changes(before, a)})
	}
	return nil
}

func (p *Product) amend(a amendment) error {
	stated := a.statedTerms()
	if a.Terms.Empty() && stated == nil && a.ListedMonths == nil && a.Contracts == nil {
		return a.At.Errorf("the resolution changes nothing; add terms, listed_months or contracts")
	}
	r := *p.latest.stated
	r.Earlier, r.Since, r.source = p.latest, a.Effective, a.Source
	r.number++
	r.apply(a)
	// What a resolution states is firm from its date, whatever its source was before.
	r.cited = maps.Clone(r.cited)
	for _, term := range stated {
		delete(r.cited, term)
	}
	for _, facts := range a.Contracts {
		r.fix(facts)
	}
	if a.movesExpiries() || r.ExpiryFollowsUnderlying != r.Earlier.ExpiryFollowsUnderlying {
		r.expiryRules = r.number
	}
	return p.adopt(a.At, &r)
}

// apply takes over what an amendment states. A chain and a count of days
// replace each other, as do tiers and wings.
func (r *Rules) apply(a amendment) {
	if a.Expiry != nil {
		r.optionRule, r.ExpiryBusinessDay = a.Expiry, 0
	} else if a.Terms.Value.ExpiryBusinessDay != 0 {
		r.optionRule = nil
	}
	if a.UnderlyingExpiry != nil {
		r.futureRule = a.UnderlyingExpiry
	}
	if a.Tiers != nil {
		r.tiers, r.WingStrikes = a.Tiers, 0
	} else if a.Terms.Value.WingStrikes != 0 {
		r.tiers = nil
	}
	if a.ListedMonths != nil {
		r.listed = a.ListedMonths
	}
	a.Terms.Apply(&r.Terms)
}

// movesExpiries reports whether the amendment changes a rule for a last day, or
// a future's date from which such a rule counts.
func (a amendment) movesExpiries() bool {
	return a.Expiry != nil || a.UnderlyingExpiry != nil || a.Terms.Value.ExpiryBusinessDay != 0 ||
		slices.ContainsFunc(a.Contracts, func(facts monthFacts) bool { return facts.UnderlyingExpiry != 0 })
}

func (a amendment) statedTerms() []string {
	return statedTerms(&a.Terms.Value, a.Expiry, a.UnderlyingExpiry, a.Tiers)
}

// ListedMonths returns the months that a resolution lists, or nil if none
// does (R21).
func (r *Rules) ListedMonths() []ContractMonth { return slices.Clone(r.listed) }
