package shaping

import "nsgo/sdk"

// TokenBucket limits traffic to a rate and a burst size (RFC 2215).
type TokenBucket struct {
	sdk.Connector
	Rate  float64 `ns:"rate_=64k,bandwidth,min=0" help:"bits a second that fill the bucket"`
	Depth int     `ns:"bucket_=1024" help:"bits that the bucket holds"`
	Limit int     `ns:"qlen_=0" help:"most packets that wait for tokens"`

	spent    bool // a packet has come, so the bucket may be less than full
	tokens   float64
	filledAt float64
	waiting  sdk.FIFO
	timer    *sdk.Timer
}

// TokenBucketClass is TBF.
func TokenBucketClass() *sdk.Class {
	return &sdk.Class{
		Name: "TBF", Help: "a token bucket filter; attach it with `$ns attach-tbf-agent $node $agent $tbf`",
		New: func() sdk.Instance { return &TokenBucket{} },
	}
}

// Init makes the timer.
func (b *TokenBucket) Init([]sdk.Word) error {
	b.timer = b.NewTimer(b.release)
	return nil
}

func bitsOf(p *sdk.Packet) float64 { return float64(8 * p.Size) }

// Receive sends p if there are tokens for it, and otherwise holds or drops it.
func (b *TokenBucket) Receive(p *sdk.Packet) {
	switch {
	case b.waiting.Len() == 0 && b.fill() >= bitsOf(p):
		b.spend(p)
	case b.waiting.Len() == 0 && b.Limit != 0:
		b.waiting.Push(p)
		b.awaitTokens()
	case b.waiting.Len() < b.Limit:
		b.waiting.Push(p)
	default:
		b.Drop(p)
	}
}

func (b *TokenBucket) fill() (tokens float64) {
	if b.spent {
		b.tokens = min(float64(b.Depth), b.tokens+float64((b.Now()-b.filledAt)*b.Rate))
	} else {
		b.spent, b.tokens = true, float64(b.Depth)
	}
	b.filledAt = b.Now()
	return b.tokens
}

func (b *TokenBucket) spend(p *sdk.Packet) {
	b.tokens -= bitsOf(p)
	if p.Dst.Node == p.Src.Node || p.Dst.Node < 0 { // it may reach an agent of this node
		b.Target.SendAndWait(p)
	} else {
		b.Target.Send(p)
	}
}

func (b *TokenBucket) awaitTokens() {
	if b.Rate == 0 {
		b.Failf("rate_ is 0, so a packet would wait for ever; set a rate such as 64k")
	}
	b.timer.Reset(max(0, (bitsOf(b.waiting.At(0))-b.tokens)/b.Rate))
}

// release sends the packet whose time has come. One larger than the bucket leaves a debt.
func (b *TokenBucket) release() {
	b.fill()
	b.spend(b.waiting.Pop())
	if b.waiting.Len() > 0 {
		b.awaitTokens()
	}
}
