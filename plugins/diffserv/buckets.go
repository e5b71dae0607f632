package diffserv

// bucket holds tokens, each good for one byte.
type bucket struct {
	bytesPerSecond, size float64
	tokens, filled       float64
}

func fullBucket(bitsPerSecond, size float64) bucket {
	return bucket{bytesPerSecond: bitsPerSecond / bitsPerByte, size: size, tokens: size}
}

// CommittedTokens serves the policers that embed their committed bucket.
func (b *bucket) CommittedTokens() float64 { return b.tokens }

// refill adds the tokens earned since the last time, and returns those that did not fit.
func (b *bucket) refill(now float64) (spilled float64) {
	earned := float64(b.bytesPerSecond * (now - b.filled))
	b.filled = now
	return b.pour(earned)
}

func (b *bucket) pour(tokens float64) (spilled float64) {
	if b.tokens+tokens > b.size {
		spilled = tokens - (b.size - b.tokens)
	}
	b.tokens = min(b.tokens+tokens, b.size)
	return spilled
}

// take pays for a packet if it can.
func (b *bucket) take(a Arrival) bool {
	enough := b.tokens >= float64(a.Packet.Size)
	if enough {
		b.tokens -= float64(a.Packet.Size)
	}
	return enough
}

// tokenBucket has two colours and one bucket.
type tokenBucket struct {
	bucket
}

func (t *tokenBucket) Police(a Arrival) Color {
	if t.refill(a.Now); t.take(a) {
		return Green
	}
	return Yellow
}

// singleRate is the colour-blind srTCM (RFC 2697): what spills from the committed bucket fills the excess one.
type singleRate struct {
	bucket
	excess bucket
}

func (s *singleRate) Police(a Arrival) Color {
	s.excess.pour(s.refill(a.Now))
	switch {
	case s.take(a):
		return Green
	case s.excess.take(a):
		return Yellow
	}
	return Red
}

// twoRate is the colour-blind trTCM (RFC 2698).
type twoRate struct {
	bucket
	peak bucket
}

func (t *twoRate) Police(a Arrival) Color {
	t.refill(a.Now)
	t.peak.refill(a.Now)
	switch {
	case !t.peak.take(a):
		return Red
	case !t.take(a):
		return Yellow
	}
	return Green
}
