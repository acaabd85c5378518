package reference

import (
	"slices"
	"strings"

	"rulecheck/internal/yamlfile"
)

type chapterFile struct {
	At                yamlfile.Place
	Version           int                `json:"version" min:"1" max:"1"`
	Chapter           string             `json:"chapter" doc:"The chapter's number, such as 902A."`
	Name              string             `json:"name,omitempty"`
	Exchange          string             `json:"exchange,omitempty" doc:"The exchange that lists the product. A row that names another exchange is not taken for this product."`
	Product           string             `json:"product" doc:"The option's code, or the name of a family of weeklies."`
	Underlying        string             `json:"underlying,omitempty" doc:"The code under which settlements are given."`
	Aliases           []string           `json:"aliases,omitempty" doc:"Other codes of the option, such as its Globex code."`
	UnderlyingAliases []string           `json:"underlying_aliases,omitempty" doc:"Other codes of the underlying."`
	Readings          map[Topic][]string `json:"readings,omitempty" doc:"The readings, such as R3, that bear on a topic in this chapter alone."`
	Clauses           clauseNumbers      `json:"clauses,omitzero" doc:"The number of the clause on each topic. A topic with terms and no number goes by its name."`
	Terms             Terms              `json:"terms,omitzero"`

	Expiry           chain       `json:"expiry,omitempty" doc:"The steps that give the option's last day, in place of expiry_business_day."`
	UnderlyingExpiry chain       `json:"underlying_expiry,omitempty" doc:"The steps that give the future's last day."`
	Published        []published `json:"published_dates,omitempty" doc:"Dates that the exchange published, where they differ from the dates that the expiry rules give."`
	Cycle            []int       `json:"underlying_cycle,omitempty" min:"1" max:"12" doc:"The months of the year whose futures have options. An option is on the same month's future, or else the next."`
	Tiers            []Tier      `json:"tiers,omitempty" doc:"Wider strikes beyond the band, in place of wings."`
	Sources          []Citation  `json:"sources,omitempty" doc:"Where each term comes from, and when it is known to hold."`

	Parent        string         `json:"parent,omitempty" doc:"For a family of weeklies: the monthly option's code, under which some vendors list them."`
	Weekdays      []weekdayEntry `json:"weekdays,omitempty" doc:"The codes of a family of weeklies. Each code is a product with the ordinary contract month."`
	MonthlyExpiry chain          `json:"monthly_expiry,omitempty" doc:"For a family: the steps that give the monthly option's last day. A weekly is on the future of the first monthly option to expire after it."`
	NotListed     []omissionRule `json:"not_listed,omitempty" doc:"For a family: the days on which no weekly is listed. The first rule that fits applies. On a holiday with no rule, a weekly may be listed or not."`
}

type clauseNumbers struct {
	Expiry           string `json:"expiry,omitempty"`
	UnderlyingExpiry string `json:"underlying_expiry,omitempty"`
	Type             string `json:"type,omitempty"`
	Value            string `json:"value,omitempty"`
	Months           string `json:"months,omitempty"`
	Hours            string `json:"hours,omitempty"`
	FirstStrikes     string `json:"first_day_strikes,omitempty"`
	Strikes          string `json:"strikes,omitempty"`
	Resolutions      string `json:"strike_resolutions,omitempty"`
	Prices           string `json:"prices,omitempty"`
	Limits           string `json:"limits,omitempty"`
}

func parseChapter(file File, calendar Calendar) (*Product, error) {
	var c chapterFile
	if err := yamlfile.Decode(file.Name, file.Data, &c); err != nil {
		return nil, err
	}
	if c.Terms == (Terms{}) && c.Expiry == nil && c.UnderlyingExpiry == nil {
		return nil, c.At.Errorf("the chapter states no terms, so nothing could be checked; state at least one")
	}
	if err := c.validateFamily(); err != nil {
		return nil, err
	}
	cited, err := c.cite()
	if err != nil {
		return nil, err
	}
	p := c.product(calendar)
	if err := p.adopt(c.At, c.rules(p, cited)); err != nil {
		return nil, err
	}
	return p, p.addWeeklies(&c, cited)
}

// product makes the chapter's product, which has yet to adopt its rules.
func (c *chapterFile) product(calendar Calendar) *Product {
	p := &Product{
		Chapter: c.Chapter, Name: c.Name, Exchange: strings.ToUpper(c.Exchange),
		Code: strings.ToUpper(c.Product), Underlying: strings.ToUpper(c.Underlying),
		aliases: upper(c.Aliases), underlyingAliases: upper(c.UnderlyingAliases), readings: c.Readings,
		cycle: c.Cycle, published: c.Published, citations: c.Sources,
		parent: strings.ToUpper(c.Parent), monthlyRule: c.MonthlyExpiry, omissions: c.NotListed,
		at: c.At, numbers: c.Clauses, calendar: calendar, clauses: map[Topic]string{}, fixed: map[ContractMonth][]fixing{},
	}
	if c.Weekdays != nil {
		p.Code = c.Product // A family's name is no code of the exchange's, so it keeps its case.
	}
	return p
}

func (c *chapterFile) rules(p *Product, cited map[string]Citation) *Rules {
	return &Rules{Terms: c.Terms, product: p, tiers: c.Tiers, optionRule: c.Expiry, futureRule: c.UnderlyingExpiry, cited: cited}
}

func upper(codes []string) []string {
	for i, code := range codes {
		codes[i] = strings.ToUpper(code)
	}
	return codes
}

// cite gives each stated term its source. If any has one, all must.
func (c *chapterFile) cite() (map[string]Citation, error) {
	if c.Sources == nil {
		return nil, nil
	}
	stated := statedTerms(&c.Terms, c.Expiry, c.UnderlyingExpiry, c.Tiers)
	if c.Cycle != nil {
		stated = append(stated, "underlying_cycle")
	}
	if c.Weekdays != nil {
		stated = append(stated, "weekdays", "monthly_expiry")
	}
	cited := map[string]Citation{}
	for _, source := range c.Sources {
		if source.To != 0 && source.To < source.From {
			return nil, c.At.Errorf("the source %q ends before it begins; check from and to", source.Source)
		}
		for _, term := range source.Terms {
			if _, twice := cited[term]; twice || !slices.Contains(stated, term) {
				return nil, c.At.Errorf("sources names %q twice, or the chapter does not state it; give each stated term one source", term)
			}
			cited[term] = source
		}
	}
	for _, term := range slices.Sorted(slices.Values(stated)) {
		if _, ok := cited[term]; !ok {
			return nil, c.At.Errorf("%s has no source; add it to one of the sources", term)
		}
	}
	return cited, nil
}

// statedTerms lists the keys to which a chapter or a resolution gives a value, in no order.
func statedTerms(terms *Terms, expiry, underlyingExpiry chain, tiers []Tier) (keys []string) {
	for key, stated := range map[string]bool{"expiry": expiry != nil, "underlying_expiry": underlyingExpiry != nil, "tiers": tiers != nil} {
		if stated {
			keys = append(keys, key)
		}
	}
	for _, key := range termKeys {
		if !terms.field(key).IsZero() {
			keys = append(keys, key.Name)
		}
	}
	return keys
}
