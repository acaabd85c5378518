package parquetfile

import (
	"errors"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/parquet-go/parquet-go/format"
)

// Page is some of a column's entries. In a column with no lists, each is a row.
type Page struct {
	Entries int
	// MayHoldLongValue says that the page is large enough for a value over the
	// limit. Load tells whether it has one.
	MayHoldLongValue bool

	// Load sets these. An entry's text is Texts[IDs[entry]]. The last text,
	// which is blank, is that of a null.
	IDs   []int32
	Texts [][]byte
	// Either list of levels may be nil if each would be the same: the leaf's own
	// for definitions, and 0 for repetitions.
	definitions, repetitions []int32

	chunk      *Chunk
	header     format.PageHeader
	offset     int64 // of the bytes after the header
	dictionary func() ([][]byte, error)

	decoding sync.Mutex
	decoded  bool
	err      error
	holders  atomic.Int32
	memory   *[]int32 // of IDs
}

// idMemory saves two fifths of the work on a sorted feed.
var idMemory = sync.Pool{New: func() any { return new([]int32) }}

// Hold adds a holder, who must call Release.
func (p *Page) Hold() { p.holders.Add(1) }

// Release lets the memory of the page's IDs be used again once it has no holder.
func (p *Page) Release() {
	holders := p.holders.Add(-1)
	if holders == 0 && p.memory != nil {
		idMemory.Put(p.memory)
	}
}

// Load decodes those of the pages that have not been. Cores that want the same
// pages share the work: each takes those that are free before it waits for the rest.
func Load(pages ...*Page) error {
	for _, p := range pages {
		if p.decoding.TryLock() {
			p.decodeOnceAndUnlock()
		}
	}
	for _, p := range pages {
		p.decoding.Lock()
		p.decodeOnceAndUnlock()
		if p.err != nil {
			return p.err
		}
	}
	return nil
}

func (p *Page) decodeOnceAndUnlock() {
	defer p.decoding.Unlock()
	if !p.decoded {
		p.decoded = true
		p.err = p.decode()
	}
}

func (p *Page) decode() (err error) {
	defer recoverTo(&err)
	p.memory = idMemory.Get().(*[]int32)
	*p.memory = slices.Grow((*p.memory)[:0], p.Entries)
	p.IDs = (*p.memory)[:p.Entries]
	data, encoding, err := p.readLevels()
	if err != nil {
		return err
	}
	present := p.Entries
	for _, level := range p.definitions {
		if level < p.chunk.leaf.Definition {
			present--
		}
	}
	if present > 0 && (encoding == format.RLEDictionary || encoding == format.PlainDictionary) { //nolint:staticcheck // Old files use it.
		err = p.readIndexes(data, p.IDs[:present])
	} else {
		err = p.readValues(encoding, data, p.IDs[:present])
	}
	if err == nil {
		p.insertNulls(present)
	}
	return err
}

// insertNulls moves the ids of the values that are present up to their entries.
func (p *Page) insertNulls(present int) {
	null := int32(len(p.Texts) - 1)
	for entry := p.Entries - 1; entry >= present; entry-- {
		if p.definitions[entry] == p.chunk.leaf.Definition {
			present--
			p.IDs[entry] = p.IDs[present]
		} else {
			p.IDs[entry] = null
		}
	}
}

func (p *Page) readIndexes(data []byte, ids []int32) (err error) {
	if p.dictionary == nil {
		return errors.New("a page's dictionary is missing")
	}
	p.Texts, err = p.dictionary()
	if err != nil {
		return err
	}
	greatest, err := readHybrid(ids, data[1:], uint(data[0]))
	if err == nil && int64(greatest) >= int64(len(p.Texts)-1) {
		err = errors.New("a page points outside its dictionary")
	}
	return err
}

func (p *Page) readDictionary() (_ [][]byte, err error) {
	defer recoverTo(&err)
	data, err := p.plainBytes()
	if err != nil {
		return nil, err
	}
	count := int(p.header.DictionaryPageHeader.V.NumValues)
	if count < 0 || count > 8*len(data) {
		return nil, errShortPage
	}
	values, err := p.chunk.leaf.readValues(format.Plain, data, count)
	if err != nil {
		return nil, err
	}
	texts := textList{appendTo: p.chunk.leaf.appendTo}
	for i := range count {
		texts.add(values.at(i))
	}
	return texts.withNull(), nil
}

// readValues makes a dictionary for a page that has none.
func (p *Page) readValues(encoding format.Encoding, data []byte, ids []int32) error {
	values, err := p.chunk.leaf.readValues(encoding, data, len(ids))
	if err != nil {
		return err
	}
	texts := textList{appendTo: p.chunk.leaf.appendTo}
	idOf := map[string]int32{}
	for i := range ids {
		value := values.at(i)
		id, seen := idOf[string(value)]
		if !seen {
			id = int32(len(idOf))
			idOf[string(value)] = id
			texts.add(value)
		}
		ids[i] = id
	}
	p.Texts = texts.withNull()
	return nil
}

// textList writes values as text, many to an allocation.
type textList struct {
	appendTo appender
	texts    [][]byte
	room     []byte
}

func (l *textList) add(value []byte) {
	// This leaves room after most texts, for a reader that takes one in whole words.
	if need := len(value) + 64; cap(l.room) < need {
		l.room = make([]byte, 0, need+min(32*len(l.texts)+256, 32<<10))
	}
	text := l.appendTo(l.room, value)
	l.texts = append(l.texts, text)
	l.room = text[len(text):]
}

func (l *textList) withNull() [][]byte { return append(l.texts, blank) }

// blank has room after it, like the other texts.
var blank = make([]byte, 0, 16)
