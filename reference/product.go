package reference

import (
	"cmp"
	"maps"
	"slices"
	"sort"
	"strings"
	"time"

	"rulecheck/internal/yamlfile"
)

// Topic is the subject of a clause. Chapters number the same topics differently.
type Topic string

// The topics that a chapter's clauses can have.
const (
	TopicExpiry           Topic = "expiry"
	TopicUnderlyingExpiry Topic = "underlying_expiry"
	TopicType             Topic = "type"
	TopicValue            Topic = "value"
	TopicMonths           Topic = "months"
	TopicHours            Topic = "hours"
	TopicFirstStrikes     Topic = "first_day_strikes"
	TopicStrikes          Topic = "strikes"
	TopicResolutions      Topic = "strike_resolutions"
	TopicPrices           Topic = "prices"
	TopicLimits           Topic = "limits"
)

// Product is the option that one chapter defines. A chapter of weekly options
// defines a family, which has no contracts itself, and a Product for each of
// the family's codes.
type Product struct {
	Chapter    string // 902A
	Name       string
	Exchange   string
	Code       string // 9T
	Underlying string // K3

	at                         yamlfile.Place
	aliases, underlyingAliases []string
	readings                   map[Topic][]string
	numbers                    clauseNumbers
	clauses                    map[Topic]string
	calendar                   Calendar
	grid                       Grid
	latest                     *Rules
	history                    []*Rules // by number
	fixed                      map[ContractMonth][]fixing
	cycle                      []int
	published                  []published
	citations                  []Citation

	// A family and its weeklies both have these.
	parent      string
	monthlyRule chain
	omissions   []omissionRule

	weeklies []*Product // of a family
	family   *Product   // of a weekly
	week     *week      // of a weekly
}

// Rules are a product's terms as they stand between two resolutions,
// less any that are not known on the day in question (R30).
type Rules struct {
	Terms
	Since   Date   // the day of the latest amendment; zero for the chapter's own terms
	Earlier *Rules // the rules that these replaced, or nil

	product                *Product
	zone                   *time.Location
	source                 string // of the latest amendment
	number                 int    // of resolutions up to these rules
	listed                 []ContractMonth
	tiers                  []Tier
	optionRule, futureRule chain
	expiryRules            int // the number of the latest rules that changed how an expiry is found

	cited  map[string]Citation // by term
	stated *Rules              // with no term left out
	day    Date                // the first of the period that these rules serve; zero for no known day
	dated  []*Rules            // each period's rules, if any term has a source
}

// Aliases lists the option's other codes, in upper case.
func (p *Product) Aliases() []string { return slices.Clone(p.aliases) }

// UnderlyingAliases lists the underlying's other codes, in upper case.
func (p *Product) UnderlyingAliases() []string { return slices.Clone(p.underlyingAliases) }

// Readings lists the readings that the chapter ties to a topic, such as R3.
func (p *Product) Readings(topic Topic) []string { return slices.Clone(p.readings[topic]) }

// UnderlyingMonth returns the month of the future that an option month is on.
func (p *Product) UnderlyingMonth(month ContractMonth) ContractMonth {
	if p.week != nil {
		month = p.nextMonthly(month, p.latest.expiry(month, Facts{}).Day)
	}
	return p.nextInCycle(month)
}

// nextInCycle returns the first month, from a given one, whose future has options.
func (p *Product) nextInCycle(month ContractMonth) ContractMonth {
	for len(p.cycle) != 0 && !slices.Contains(p.cycle, int(month.Start().Time().Month())) {
		month++
	}
	return month
}

// adopt makes r the latest rules, if they are sound.
func (p *Product) adopt(at yamlfile.Place, r *Rules) (err error) {
	if r.Earlier == nil || r.TimeZone != r.Earlier.stated.TimeZone {
		r.zone, err = loadZone(r.TimeZone)
	}
	switch err := cmp.Or(r.validate(), err); {
	case err != nil:
		return at.Errorf("%w", err)
	case len(r.optionRule) != 0 && r.ExpiryBusinessDay != 0:
		return at.Errorf("expiry and expiry_business_day are two rules for one date; keep one")
	case len(r.tiers) != 0 && (r.WingStrikes != 0 || r.StrikeIncrement.IsZero()):
		return at.Errorf("tiers need strike_increment, and take the place of wing_strikes")
	case len(r.futureRule) != 0 && p.Underlying == "":
		return at.Errorf("underlying_expiry needs underlying; add the future's code")
	}
	if err := cmp.Or(r.futureRule.validate(false, false), r.optionRule.validate(len(r.futureRule) != 0, p.monthlyRule != nil)); err != nil {
		return err
	}
	r.stated, p.latest, p.grid = r, r, r.refine(p.grid)
	if r.cited != nil {
		p.latest = r.knownOn(0)
		p.latest.dated = r.periods()
	}
	p.history = append(p.history, p.latest)
	p.nameClauses(r)
	return nil
}

// nameClauses gives a clause to each topic that the rules cover.
func (p *Product) nameClauses(r *Rules) {
	name := func(topic Topic, number string, stated bool) {
		if number != "" {
			p.clauses[topic] = p.Chapter + "." + number
		} else if stated {
			p.clauses[topic] = p.Chapter + "." + string(topic)
		}
	}
	n := p.numbers
	name(TopicExpiry, n.Expiry, r.ExpiryBusinessDay != 0 || r.optionRule != nil || r.ExpiryFollowsUnderlying || len(p.fixed) != 0)
	name(TopicUnderlyingExpiry, n.UnderlyingExpiry, r.futureRule != nil)
	name(TopicType, n.Type, r.ExerciseStyle != "" || r.SettlementType != "")
	name(TopicValue, n.Value, !r.ContractSize.IsZero())
	name(TopicMonths, n.Months, r.FirstTradeDate != 0 || r.FirstMonth != 0 || r.listed != nil || len(p.fixed) != 0 || p.monthlyRule != nil)
	name(TopicHours, n.Hours, r.TimeZone != "")
	name(TopicFirstStrikes, n.FirstStrikes, r.HasLadder(true))
	name(TopicStrikes, n.Strikes, !r.StrikeIncrement.IsZero() || r.PositiveStrikesOnly)
	name(TopicResolutions, n.Resolutions, r.NoNewStrikesDays != 0 || r.NewStrikesPerDay != 0)
	name(TopicPrices, n.Prices, !r.Tick.IsZero() || r.Unit != "")
	name(TopicLimits, n.Limits, r.PriceLimits != "")
}

// Clause returns the id of the clause on a topic, such as 902A.05(B). It is
// empty if the chapter has none.
func (p *Product) Clause(topic Topic) string { return p.clauses[topic] }

// Topics lists the chapter's topics in the order of their clauses.
func (p *Product) Topics() []Topic {
	return slices.SortedStableFunc(slices.Values(slices.Sorted(maps.Keys(p.clauses))), func(a, b Topic) int {
		return strings.Compare(p.clauses[a], p.clauses[b])
	})
}

// On returns the rules in force on a day. The zero Date gives the chapter's
// own, less any whose source has an end date.
func (p *Product) On(day Date) *Rules {
	r := p.history[sort.Search(len(p.history)-1, func(i int) bool { return day < p.history[i+1].Since })]
	for _, period := range slices.Backward(r.dated) {
		if day >= period.day {
			return period
		}
	}
	return r
}

// SettlementCode returns the code that settlements go by: the underlying's, or
// the option's own if the chapter names none.
func (p *Product) SettlementCode() string { return cmp.Or(p.Underlying, p.Code) }

// Latest returns the rules after every resolution, less any whose source has
// an end date.
func (p *Product) Latest() *Rules { return p.latest }

// Grid returns the grid that holds every strike the product has ever allowed.
func (p *Product) Grid() Grid { return p.grid }
