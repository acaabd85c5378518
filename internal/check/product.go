package check

import (
	"rulecheck/internal/feed"
	"rulecheck/reference"
)

// product is all that has been gathered about one product.
type product struct {
	*reference.Product
	index             int
	rows              int
	firstDay, lastDay reference.Date // of its rows
	onGrid            int            // strikes found on the grid
	columns           feed.Fields    // of the listings that have rows for it
	months            map[reference.ContractMonth]*month
	recent            [256]*month // a cache in front of months
	tallies           []*tally
	eras              []*era
	ladders           map[ladderKey]*reference.Ladder
	strikes           map[reference.Step]*feed.Value
	days              byDay[productDay]

	wrongExpiries []*claim
	chicago       chicagoTrial
}

func newProduct(p *reference.Product, index int) *product {
	return &product{
		Product: p, index: index, months: map[reference.ContractMonth]*month{},
		ladders: map[ladderKey]*reference.Ladder{}, strikes: map[reference.Step]*feed.Value{},
	}
}

func (p *product) order() int {
	if p == nil {
		return -1
	}
	return p.index
}

// strikeAt returns the strike at a step, as a cell holding it would be read.
func (p *product) strikeAt(step reference.Step) *feed.Value {
	v := p.strikes[step]
	if v == nil {
		v = feed.NumberValue(p.Grid().Strike(step))
		p.strikes[step] = v
	}
	return v
}

// month is one contract month over all its days.
type month struct {
	id       reference.ContractMonth
	groups   byDay[group]
	days     []*group // in order, once reading is over
	claims   map[claimKey]*claim
	recent   []*claim // the last claim for each term
	contract *reference.Contract
}

func (p *product) month(id reference.ContractMonth) *month {
	cached := &p.recent[uint(id)%uint(len(p.recent))]
	if *cached != nil && (*cached).id == id {
		return *cached
	}
	m := p.months[id]
	if m == nil {
		m = &month{id: id, claims: map[claimKey]*claim{}, recent: make([]*claim, len(terms))}
		p.months[id] = m
	}
	*cached = m
	return m
}

var sides = [2]string{string(reference.Call), string(reference.Put)}

// sideOf indexes sides. A row with no side counts with the calls.
func sideOf(putCall *feed.Value) int {
	if putCall != nil && putCall.Text[0] == reference.Put[0] {
		return 1
	}
	return 0
}

// group is one contract month on one day. Memory follows these, not rows.
type group struct {
	// Every row of the group touches these, so they stand together.
	id, rows   int32
	last       place
	whole      bool   // a table that claims every strike has rows in it
	settleHash uint64 // of settle, to save a visit to it
	listed     [2]reference.Strikes

	day     reference.Date
	missing int32 // options that the ladder requires and the feed lacks
	first   place
	settle  *feed.Value
	ladder  *reference.Ladder // that it was judged by
	rare    *rarities
}

// rarities is what few groups have.
type rarities struct {
	offGrid     []uint32 // a hash for each row that is in no bitset
	repeats     bool     // some option has two rows
	otherSettle *feed.Value
	otherAt     place
}

func (g *group) rarities() *rarities {
	if g.rare == nil {
		g.rare = &rarities{}
	}
	return g.rare
}
