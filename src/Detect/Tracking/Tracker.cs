using Simpang.Detect.Models;

namespace Simpang.Detect.Tracking;

/// <summary>From a recording's detections to its tracks.</summary>
internal static class Tracker
{
    /// <summary>A chain with fewer sightings is a stray box.</summary>
    private const int MinSightings = 3;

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
            var single = Doubles.Remove(chains.ConvertAll(chain => Track.Of(chain, motion)));
            doubles += chains.Count - single.Count;
            tracks.AddRange(Waits.Bridge(single));
        }

        return ([.. tracks.OrderBy(track => track.StartS)], strays, doubles);
    }

    /// <summary>The usual time between frames.</summary>
    public static double FrameStepS(List<Detection> detections) =>
        detections.Zip(detections.Skip(1), (a, b) => b.TimeS - a.TimeS).Where(step => step > 0).Median() is { } step ? Math.Min(step, 1) : 0.1;
}
