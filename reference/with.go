package reference

import "slices"

// With returns a rulebook that also has another chapter. The products that b
// has are the same in both, and no resolution applies to the new one.
func (b *Rulebook) With(chapter File) (*Rulebook, error) {
	wider := *b
	wider.products, wider.replaced = slices.Clone(b.products), slices.Clone(b.replaced)
	if err := wider.addChapter(chapter); err != nil {
		return nil, err
	}
	return &wider, nil
}
