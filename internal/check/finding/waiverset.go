package finding

import (
	"slices"

	"rulecheck/reference"
	"rulecheck/reports"
)

// waiverSet finds a fault's waivers without looking at the others. They are
// filed under the keys that they fix, so a fault needs one look-up for each
// combination of keys that is in use.
type waiverSet struct {
	waivers []Waiver
	matched []int
	today   reference.Date
	shapes  [][]shape // by code
	filed   map[scopeKey]*waiverList
}

// shape tells which keys a waiver fixes.
type shape struct{ product, month, side, strike, field bool }

type scopeKey struct {
	code                         *Code
	shape                        shape
	product, side, strike, field string
	month                        reference.ContractMonth
}

func (s shape) key(code *Code, product string, month reference.ContractMonth, side, strike, field string) scopeKey {
	k := scopeKey{code: code, shape: s}
	pick := func(fixed bool, text string) string {
		if fixed {
			return text
		}
		return ""
	}
	k.product, k.side, k.strike, k.field = pick(s.product, product), pick(s.side, side), pick(s.strike, strike), pick(s.field, field)
	if s.month {
		k.month = month
	}
	return k
}

// waiverList is the waivers under one key, with those that fit each occasion so far.
type waiverList struct {
	all     []int
	fitting map[occasion][]int
}

// occasion is the rest of what a scope can ask about.
type occasion struct {
	day     reference.Date
	file    *File
	product *reference.Product
	topic   reference.Topic
}

func newWaiverSet(waivers []Waiver, today reference.Date) *waiverSet {
	set := &waiverSet{waivers, make([]int, len(waivers)), today, make([][]shape, len(codes)), map[scopeKey]*waiverList{}}
	for i := range waivers {
		s, code := &waivers[i].Scope, codeNamed(waivers[i].Code)
		fixed := shape{s.Product != "", s.Month != 0, s.PutCall != "", s.Strikes != nil, s.Field != ""}
		if !slices.Contains(set.shapes[code.index], fixed) {
			set.shapes[code.index] = append(set.shapes[code.index], fixed)
		}
		strikes := slices.Compact(slices.Sorted(slices.Values(s.strikeTexts())))
		if !fixed.strike {
			strikes = []string{""}
		}
		for _, strike := range strikes {
			key := fixed.key(code, s.Product, s.Month, s.PutCall, strike, s.Field)
			if set.filed[key] == nil {
				set.filed[key] = &waiverList{}
			}
			set.filed[key].all = append(set.filed[key].all, i)
		}
	}
	return set
}

// fitting returns the waivers of a list that cover a fault, up to the first live one.
func (set *waiverSet) fitting(list *waiverList, f *Fault) []int {
	const worthKeeping = 8
	when := occasion{f.Day, f.At.File, f.Product, f.Topic}
	found, known := list.fitting[when]
	if known {
		return found
	}
	for _, i := range list.all {
		if w := &set.waivers[i]; w.Scope.fits(f) {
			found = append(found, i)
			if set.today <= w.Until {
				break
			}
		}
	}
	if len(list.all) >= worthKeeping {
		if list.fitting == nil {
			list.fitting = map[occasion][]int{}
		}
		list.fitting[when] = found
	}
	return found
}

// cover returns the number, from 1, of the first live waiver for a fault, or 0.
// It reports whether an expired one would have covered it.
func (set *waiverSet) cover(f *Fault) (number int, lapsed bool) {
	if len(set.shapes[f.Code.index]) == 0 {
		return 0, false
	}
	found := make([]int, 0, 8)
	for _, s := range set.shapes[f.Code.index] {
		products := []string{f.productCode()}
		if s.product && f.Product != nil && f.Product.IsWeekly() {
			products = append(products, f.Product.Family().Code)
		}
		for _, product := range products {
			if list := set.filed[s.key(f.Code, product, f.Month, string(f.Side), f.Strike.String(), f.Field)]; list != nil {
				found = append(found, set.fitting(list, f)...)
			}
		}
	}
	slices.Sort(found)
	for _, i := range found {
		set.matched[i]++
		if set.today <= set.waivers[i].Until {
			return i + 1, false
		}
	}
	return 0, len(found) > 0
}

func (set *waiverSet) report() []reports.Waiver {
	var all []reports.Waiver
	for i, w := range set.waivers {
		status := "used"
		if set.today > w.Until {
			status = "expired"
		} else if set.matched[i] == 0 {
			status = "unused"
		}
		all = append(all, reports.Waiver{Code: w.Code, Scope: w.Scope.String(), Reason: w.Reason, Owner: w.Owner, Until: w.Until.String(), Status: status, Matched: set.matched[i]})
	}
	return all
}
