using Simpang.Detect.Models;

namespace Simpang.Detect.Tracking;

/// <summary>From a recording's detections to its tracks.</summary>
internal static class Tracker
{
    /// <summary>A chain with fewer sightings, or seen for less time, is a stray box.</summary>
    private const int MinSightings = 3;

    /// <summary>Tracks this close together, in heights, for most of the weaker one's life, are one vehicle.</summary>
    private static readonly double SamePlace = K.V("SamePlace", 0.3);

    /// <returns>The tracks by start time, and the numbers of chains that were stray boxes or a second track on one vehicle.</returns>
    public static (List<Track> Tracks, int Strays, int Doubles) Follow(
        List<Detection> detections, IReadOnlyDictionary<string, Meaning> meanings, Box frame, Box area, CancellationToken cancel)
    {
        var (twoWheelers, fourWheelers) = new Fusion(meanings, area).Fuse(detections);
        var stepS = FrameStepS(detections);
        var (tracks, strays, doubles) = (new List<Track>(), 0, 0);
        foreach (var sightings in new[] { twoWheelers, fourWheelers })
        {
            var motion = new Motion(Perspective.Learn(sightings, frame));
            var chains = Linker.Chains(sightings, motion, stepS, cancel);
            strays += chains.RemoveAll(chain => chain.Length < MinSightings);
            var single = WithoutPieces(WithoutDoubles(chains.ConvertAll(chain => Track.Of(chain, motion))));
            doubles += chains.Count - single.Count;
            tracks.AddRange(single);
        }

        return ([.. tracks.OrderBy(track => track.StartS)], strays, doubles);
    }

    private static double FrameStepS(List<Detection> detections) =>
        detections.Zip(detections.Skip(1), (a, b) => b.TimeS - a.TimeS).Where(step => step > 0).Median() is { } step ? Math.Min(step, 1) : 0.1;

    // A pillion, or a machine that was not paired with its rider, runs along with the vehicle's own track.
    private static List<Track> WithoutDoubles(List<Track> tracks)
    {
        var kept = new List<Track>();
        var open = new List<Track>();
        foreach (var arrival in tracks)
        {
            kept.AddRange(open.Where(other => other.EndS < arrival.StartS));
            open.RemoveAll(other => other.EndS < arrival.StartS);
            var track = arrival;
            while (open.FindIndex(other => AreOne(other, track)) is >= 0 and var twin)
            {
                track = Merged(open[twin], track);
                open.RemoveAt(twin);
            }

            open.Add(track);
        }

        return [.. kept, .. open];
    }

    private static readonly double Inside = K.V("Inside", 0.6), MaxInside = K.V("MaxInside", 0.5), MinOwn = K.V("MinOwn", 99);

    // A helmet, a wheel or a bonnet can get boxes of its own for seconds on end. A real vehicle shows itself apart at some time.
    private static List<Track> WithoutPieces(List<Track> tracks)
    {
        const double BinS = 4;
        var (kept, present) = (new List<Track>(), new Dictionary<int, List<Track>>());
        static double Clarity(Track track) => track.Evidence / (track.Sightings.Length + 8);
        foreach (var track in tracks.OrderByDescending(Clarity))
        {
            var own = track.Sightings.Where(sighting => !present.TryGetValue((int)(sighting.TimeS / BinS), out var others) || !others.Exists(other =>
                other.StartS <= sighting.TimeS && sighting.TimeS <= other.EndS && other.BoxAt(sighting.TimeS) is var box && box.Shared(sighting.Box) > Inside * Math.Min(box.Area, sighting.Box.Area)))
                .Sum(sighting => sighting.Score);
            if (own > MinOwn || own > (1 - MaxInside) * track.Sightings.Sum(sighting => sighting.Score))
            {
                kept.Add(track);
                for (var bin = (int)(track.StartS / BinS); bin <= (int)(track.EndS / BinS); bin++)
                {
                    (present.TryGetValue(bin, out var list) ? list : present[bin] = []).Add(track);
                }
            }
        }

        return kept;
    }

    private static bool AreOne(Track a, Track b)
    {
        var (strong, weak) = a.Evidence >= b.Evidence ? (a, b) : (b, a);
        var (shared, near, together) = (0, 0, 0);
        for (var i = weak.Sightings.FirstFrom(strong.StartS, static one => one.TimeS); i < weak.Sightings.Length && weak.Sightings[i].TimeS <= strong.EndS; i++)
        {
            var sighting = weak.Sightings[i];
            var (mine, theirs) = (weak.At(sighting.TimeS), strong.At(sighting.TimeS));
            var apart = (mine.Foot - theirs.Foot).Length / Math.Max(mine.Height, theirs.Height);
            var other = strong.Sightings[strong.Sightings.FirstFrom(sighting.TimeS, static one => one.TimeS)];
            var isSpare = sighting.Parts.HasFlag(Parts.Spare) || other.Parts.HasFlag(Parts.Spare);
            shared++;
            near += apart < SamePlace * (isSpare ? 2 : 1) ? 1 : 0;

            // Two machines in one frame are two vehicles, however close.
            together += other.TimeS == sighting.TimeS && (other.Parts & sighting.Parts) != 0 && !isSpare ? 1 : 0;
            if (shared - near > 3 + (weak.Sightings.Length / 4))
            {
                return false;
            }
        }

        return shared > 0 && near >= 0.8 * shared && together <= K.V("Together", 0.25) * shared;
    }

    private static Track Merged(Track a, Track b) => Track.Of(
        [.. a.Sightings.Concat(b.Sightings).GroupBy(sighting => sighting.TimeS).OrderBy(frame => frame.Key)
            .Select(frame => frame.MaxBy(sighting => sighting.Evidence))],
        a.Motion);
}
