package check_test

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/shopspring/decimal"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/internal/testkit/market"
	"rulecheck/reference"
	"rulecheck/reports"
)

// yearChapters are the chapters beyond the five that the year's vendor needs.
var yearChapters = []string{"LO", "OG-weekly"}

// yearProducts are what the year's vendor sends.
func yearProducts(t *testing.T, rulebook *reference.Rulebook) []market.Product {
	product := func(code string) *reference.Product {
		p, err := rulebook.Product(code)
		testkit.Must(t, err)
		return p
	}
	monthlies := []market.Product{market.Monthly(product("5M"), "-0.25", "0.01", 3), market.Monthly(product("LO"), "70", "0.50", 3)}
	return append(monthlies, market.Weeklies(product("OG-weekly"), "4000", "5", time.Monday, time.Friday)...)
}

// delivery is one day of the year, with an option that the day before had too.
type delivery struct {
	today, yesterday market.Listing
	old              market.Option
}

func sameMonth(a, b market.Option) bool { return a.Product == b.Product && a.Month == b.Month }

func sameOption(a, b market.Option) bool {
	return sameMonth(a, b) && a.Side == b.Side && a.Strike.Equal(b.Strike)
}

// inMonth changes the options of the old one's month.
func (d delivery) inMonth(change func(*market.Option)) market.Listing {
	return d.today.Changed(func(o *market.Option) {
		if sameMonth(*o, d.old) {
			change(o)
		}
	})
}

type damage struct {
	name  string
	apply func(d delivery) market.Listing
}

var hundred = decimal.NewFromInt(100)

// seenByPrevious is the damage that needs only the config and the day before.
var seenByPrevious = []damage{
	{"an option lost", func(d delivery) market.Listing {
		return d.today.Without(func(o market.Option) bool { return sameOption(o, d.old) })
	}},
	{"a strike lost on both sides", func(d delivery) market.Listing {
		return d.today.Without(func(o market.Option) bool { return sameMonth(o, d.old) && o.Strike.Equal(d.old.Strike) })
	}},
	{"a side lost", func(d delivery) market.Listing {
		return d.today.Without(func(o market.Option) bool { return sameMonth(o, d.old) && o.Side == d.old.Side })
	}},
	{"a month lost", func(d delivery) market.Listing {
		return d.today.Without(func(o market.Option) bool { return sameMonth(o, d.old) })
	}},
	{"the furthest weekly of yesterday lost", func(d delivery) market.Listing {
		weeklies := d.yesterday.Without(func(o market.Option) bool { return o.Product == "5M" || o.Product == "LO" })
		furthest := slices.MaxFunc(weeklies, func(a, b market.Option) int { return int(a.Expiry - b.Expiry) })
		return d.today.Without(func(o market.Option) bool { return sameMonth(o, furthest) })
	}},
	{"a product lost", func(d delivery) market.Listing {
		return d.today.Without(func(o market.Option) bool { return o.Product == d.old.Product })
	}},
	{"yesterday's file restamped", func(d delivery) market.Listing {
		return d.yesterday.Changed(func(o *market.Option) { o.Day = d.today[0].Day })
	}},
	{"calls and puts swapped", func(d delivery) market.Listing {
		return d.inMonth(func(o *market.Option) {
			o.Side = map[reference.Side]reference.Side{reference.Call: reference.Put, reference.Put: reference.Call}[o.Side]
		})
	}},
	{"strikes scaled", func(d delivery) market.Listing {
		return d.inMonth(func(o *market.Option) { o.Strike = o.Strike.Mul(hundred) })
	}},
	{"prices scaled", func(d delivery) market.Listing {
		return d.inMonth(func(o *market.Option) { o.Price = o.Price.Mul(hundred) })
	}},
}

// seenByAgainst is the damage that only the exchange's own file can show.
var seenByAgainst = []damage{
	{"a strike invented", func(d delivery) market.Listing {
		month := d.today.Without(func(o market.Option) bool { return !sameMonth(o, d.old) })
		top, below := month[len(month)-1].Strike, month[len(month)-2].Strike
		invented := month.Without(func(o market.Option) bool { return !o.Strike.Equal(top) })
		return slices.Concat(d.today, invented.Changed(func(o *market.Option) { o.Strike = top.Add(top.Sub(below)) }))
	}},
	{"a month invented", func(d delivery) market.Listing {
		month := d.today.Without(func(o market.Option) bool { return !sameMonth(o, d.old) })
		return slices.Concat(d.today, month.Changed(func(o *market.Option) { o.Month, o.Expiry = o.Month+12, 0 }))
	}},
	{"what is new today never arrives", func(d delivery) market.Listing {
		return d.today.Without(func(o market.Option) bool {
			return !slices.ContainsFunc(d.yesterday, func(old market.Option) bool { return sameOption(o, old) })
		})
	}},
}

func TestAYearUnderDayOnesConfig(t *testing.T) {
	const businessDays, seed = 252, 16
	rules := job.Builtin()
	for _, code := range yearChapters {
		chapter, _ := reference.FindOptional(code)
		rules = append(rules, job.Rule{File: chapter.File, Kind: job.Chapter})
	}
	rulebook, err := reference.New(rules.Sources())
	testkit.Must(t, err)
	year := market.Days(seed, rulebook.Calendar(), reference.NewDate(2026, time.January, 5), businessDays, yearProducts(t, rulebook)...)

	first := of(t, year[0].CSV())
	first.Rules = rules
	_, config, err := first.Learn(t.Context())
	testkit.Must(t, err)
	testkit.Equal(t, []string{"5M", "LO", "OG-weekly"}, config.Products)
	gate := func(d delivery, listing market.Listing) *run {
		r := of(t, listing.CSV()).input(profile.Previous, "last-good.csv", d.yesterday.CSV())
		r.Rules, r.Settings = rules, config.Settings
		r.Settings.FailOn, r.Settings.Period = reports.Error, d.today[0].Day.String()
		return r
	}
	withExchange := func(d delivery, listing market.Listing) *run {
		exchange := slices.Clone(d.today)
		slices.Reverse(exchange)
		return gate(d, listing).input(profile.Against, "exchange.csv", exchange.CSV())
	}

	random, tried := rand.New(rand.NewPCG(seed, 1)), map[string]int{}
	for i := 1; i < len(year); i++ {
		d := delivery{today: year[i], yesterday: year[i-1]}
		for d.old.Day == 0 || !slices.ContainsFunc(d.yesterday, func(o market.Option) bool { return sameOption(o, d.old) }) {
			d.old = d.today[random.IntN(len(d.today))]
		}
		day := d.today[0].Day.String()
		honest, harm := gate, seenByPrevious[random.IntN(len(seenByPrevious))]
		if i%4 == 0 {
			honest, harm = withExchange, seenByAgainst[random.IntN(len(seenByAgainst))]
		}
		if r := honest(d, d.today).report(); r.Verdict != reports.Conforms {
			t.Fatalf("the honest delivery of %s fails: %v %v", day, essence(r), r.Unmet)
		}
		if damaged := harm.apply(d); damaged.CSV() != d.today.CSV() { // Some days add nothing.
			tried[harm.name]++
			if honest(d, damaged).report().Verdict != reports.Fails {
				t.Errorf("on %s, %s %s passes with %s", day, d.old.Product, d.old.Month, harm.name)
			}
		}
	}
	for _, harm := range slices.Concat(seenByPrevious, seenByAgainst) {
		if tried[harm.name] < 5 {
			t.Errorf("%s was tried on only %d days", harm.name, tried[harm.name])
		}
	}
}
