package parquetfile

// Cursor goes through a leaf's entries one by one, across pages and row groups.
type Cursor struct {
	// These are of the present entry. After the last, they are blank and zero.
	Text                   []byte
	Definition, Repetition int32

	Done bool  // there is no present entry
	Err  error // why the entries ended early

	file      *File
	leaf      *Field
	nextGroup int
	chunk     *Chunk
	page      *Page
	entry     int
}

// Cursor returns a cursor at a leaf's first entry.
func (f *File) Cursor(leaf *Field) *Cursor {
	c := &Cursor{file: f, leaf: leaf}
	c.Next()
	return c
}

// Next moves to the next entry. The Text of the one before stays valid.
func (c *Cursor) Next() {
	c.entry++
	if c.page == nil || c.entry == c.page.Entries {
		c.turnPage()
	}
	if c.Done {
		c.Text, c.Definition, c.Repetition = nil, 0, 0
		return
	}
	c.Text, c.Definition, c.Repetition = c.page.Texts[c.page.IDs[c.entry]], c.leaf.Definition, 0
	if c.page.definitions != nil {
		c.Definition = c.page.definitions[c.entry]
	}
	if c.page.repetitions != nil {
		c.Repetition = c.page.repetitions[c.entry]
	}
}

func (c *Cursor) turnPage() {
	if c.page != nil {
		c.page.Release()
	}
	c.page, c.entry = nil, 0
	if c.Err == nil {
		c.page, c.Err = c.nextPage()
	}
	c.Done = c.page == nil
}

// nextPage returns nil after the last page.
func (c *Cursor) nextPage() (page *Page, err error) {
	for c.chunk == nil || c.chunk.entriesLeft == 0 {
		if c.nextGroup == len(c.file.groups) {
			return nil, nil
		}
		c.chunk, err = c.file.Chunk(c.nextGroup, c.leaf)
		if err != nil {
			return nil, err
		}
		c.nextGroup++
	}
	page, err = c.chunk.Next()
	if err == nil {
		err = Load(page)
	}
	if err != nil {
		return nil, err
	}
	return page, nil
}
