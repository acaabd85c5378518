package check

import (
	"rulecheck/internal/feed"
	"rulecheck/reference"
)

// era is a set of rules with the answers that they have given, so that the
// reference sees each distinct value once.
type era struct {
	rules    *reference.Rules
	opening  *reference.Rules // in force on the month's first day, if that is known
	undated  bool             // the row could be from any time up to these rules
	topics   [2]reference.Topic
	strikes  memo[strikeClass]
	prices   memo[priceClass]
	moneys   memo[strikeClass]
	firstDay reference.Date
}

type strikeClass struct {
	step    reference.Step
	stepped bool // it is valid and has a step
	offGrid bool
}

// era returns the rules for a row. A row with no date is given the benefit of
// every set of rules that its contract could have lived under.
func (p *product) era(day reference.Date, month reference.ContractMonth, firstDay reference.Date) *era {
	undated := day == 0
	if undated {
		day = month.Start() - 1
	}
	rules, opening := p.On(day), p.On(firstDay)
	for _, e := range p.eras {
		if e.rules == rules && e.opening == opening && e.undated == undated {
			return e
		}
	}
	e := &era{rules: rules, opening: opening, undated: undated, firstDay: firstDay, topics: [2]reference.Topic{rules.StrikeTopic(false), rules.StrikeTopic(true)}}
	p.eras = append(p.eras, e)
	return e
}

func (e *era) topic(firstDay bool) reference.Topic {
	if firstDay {
		return e.topics[1]
	}
	return e.topics[0]
}

// judge asks a question of the era's rules, or of each that could apply.
func (e *era) judge(ask func(*reference.Rules) reference.Verdict) reference.Verdict {
	verdict := ask(e.rules)
	for r := e.rules.Earlier; e.undated && verdict == reference.Forbidden && r != nil; r = r.Earlier {
		verdict = ask(r)
	}
	return verdict
}

func (e *era) classify(p *product, strike *feed.Value) strikeClass {
	if class := e.strikes.find(strike.Hash); class != nil {
		return *class
	}
	var class strikeClass
	switch e.rules.ValidStrike(strike.Number, e.firstDay) {
	case reference.Allowed:
		class.step, class.stepped = p.Grid().Step(strike.Number)
	case reference.Forbidden:
		class.offGrid = true
	}
	return e.strikes.keep(strike.Hash, class)
}

// atTheMoney has no step if the settlement is beyond the grid.
func (e *era) atTheMoney(settle *feed.Value) (reference.Step, bool) {
	class := e.moneys.find(settle.Hash)
	if class == nil {
		step, ok := e.rules.AtTheMoney(settle.Number)
		e.moneys.keep(settle.Hash, strikeClass{step: step, stepped: ok})
		return step, ok
	}
	return class.step, class.stepped
}

// memo is a cache with one place for each hash. It grows with its misses, up
// to a bound, and a collision only costs the work again.
type memo[T comparable] struct {
	slots  []memoSlot[T]
	misses int
}

type memoSlot[T comparable] struct {
	hash   uint64
	answer T
}

func (m *memo[T]) find(hash uint64) *T {
	if len(m.slots) > 0 {
		if s := &m.slots[hash&uint64(len(m.slots)-1)]; s.hash == hash {
			return &s.answer
		}
	}
	return nil
}

func (m *memo[T]) keep(hash uint64, answer T) T {
	const smallest, largest = 1 << 8, 1 << 17
	if m.misses++; m.misses > len(m.slots)/8 && len(m.slots) < largest {
		old := m.slots
		m.slots = make([]memoSlot[T], max(2*len(old), smallest))
		for _, s := range old {
			m.slots[s.hash&uint64(len(m.slots)-1)] = s
		}
	}
	m.slots[hash&uint64(len(m.slots)-1)] = memoSlot[T]{hash, answer}
	return answer
}
