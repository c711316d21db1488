using Simpang.Detect.Gates;
using Simpang.Detect.Models;
using Simpang.Ingest;

namespace Simpang.Detect.Search;

/// <summary>Looks at a few moments of a recording to learn how small and how fast its vehicles are, and plans the search from that.</summary>
internal static class Survey
{
    private const double GlanceS = 0.5;
    private const double GlanceStepS = 0.07;
    private const int GlanceWidth = 1024;
    private const float Certain = 0.3f;

    /// <summary>Fewer frames than this lose riders in a swarm, however slowly it moves.</summary>
    private const double LongestStepS = 0.125;

    /// <param name="RiderPx">The height that the smaller riders should have in the model's input.</param>
    /// <param name="Pixels">The most that the model's input may have.</param>
    /// <param name="Stride">How many of its own heights a fast vehicle may move between frames.</param>
    private sealed record Aim(double RiderPx, double Pixels, double Stride);

    /// <summary>A vehicle or rider at a gate: its height in frame pixels, and its speed in heights a second.</summary>
    private sealed record Glimpse(double Height, double? Speed);

    public static SearchPlan Plan(Recording recording, Scene scene, Detector detector, Quality quality, CancellationToken cancel)
    {
        var aim = quality switch
        {
            Quality.Fast => new Aim(40, 640 * 384, 0.9),
            Quality.Best => new Aim(96, 1600 * 928, 0.3),
            _ => new Aim(64, 1280 * 736, 0.5),
        };
        var nativeScale = recording.Clips[0].File.Width / scene.Frame.Width;
        var wide = Sized(scene, AreaAround(scene, scene.Frame.Height / 3), Math.Min(2 * nativeScale, GlanceWidth / Math.Max(scene.Frame.Width, scene.Frame.Height)), aim.Pixels, detector, GlanceStepS);
        var glimpses = Moments(recording).AsParallel().AsOrdered().WithDegreeOfParallelism(Math.Min(4, Environment.ProcessorCount))
            .SelectMany(moment => Glance(moment.Clip, moment.StartS, wide, scene, detector, cancel));
        var seen = Unwrapped(() => glimpses.ToList());
        if (seen.Count < 5)
        {
            return wide with { StepS = LongestStepS * aim.Stride / Math.Max(aim.Stride, 0.6) };
        }

        var (small, large) = (seen.Select(one => one.Height).Quantile(0.25)!.Value, seen.Select(one => one.Height).Quantile(0.9)!.Value);
        var fast = seen.Select(one => one.Speed).OfType<double>().Quantile(0.85) ?? 0;
        var area = AreaAround(scene, Math.Max(scene.Frame.Height / 5, 2 * large));

        // A glance may miss the smallest riders, so the whole frame never shrinks below what 640 pixels would show.
        var scale = Math.Min(Math.Max(aim.RiderPx / small, aim.RiderPx * 10 / Math.Max(scene.Frame.Width, scene.Frame.Height)), 2 * nativeScale) * K.V("Scale", 1);
        return Sized(scene, area, scale, aim.Pixels, detector, K.V("Step", Math.Min(LongestStepS, aim.Stride / Math.Max(fast, 1)))) with { RiderPx = Math.Round(small) };
    }

    private static List<Glimpse> Unwrapped(Func<List<Glimpse>> work)
    {
        try
        {
            return work();
        }
        catch (AggregateException error)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
            throw;
        }
    }

    private static IEnumerable<(Clip Clip, double StartS)> Moments(Recording recording)
    {
        var count = (int)Math.Clamp(recording.FilmedS / 60, 4, 24);
        for (var i = 0; i < count; i++)
        {
            var (clip, intoS) = (0, recording.FilmedS * (i + 0.5) / count);
            while (clip < recording.Clips.Count - 1 && intoS >= recording.Clips[clip].File.DurationS)
            {
                intoS -= recording.Clips[clip++].File.DurationS;
            }

            yield return (recording.Clips[clip], recording.Clips[clip].StartS + intoS);
        }
    }

    private static List<Glimpse> Glance(Clip clip, double startS, SearchPlan plan, Scene scene, Detector detector, CancellationToken cancel)
    {
        using var reader = new FrameReader(clip, startS, startS + GlanceS, plan.Decoding() with { Threads = 1 }, cancel);
        using var picture = new Picture(plan.Width, plan.Height);
        using var inference = new Inference(detector, plan.Width, plan.Height);
        var (glimpses, before, beforeS) = (new List<Glimpse>(), new List<Candidate>(), 0.0);
        for (var frames = 0; frames < 3 && picture.Fill(reader); frames++)
        {
            inference.Run(picture.Yuv, picture.Found);
            var now = picture.Found.Select(candidate => candidate with { Box = plan.ToFrame(candidate.Box) }).Where(candidate => candidate.Box.Area >= 1).ToList();
            foreach (var (index, _, box) in now.Where(one => one.Score >= Certain && scene.Gates.Any(gate => gate.Distance(one.Box.Foot) < 1.5 * one.Box.Height)))
            {
                // A box on the rider or the machine alone has about three quarters of the whole height.
                var height = box.Height / (detector.Facts.Classes[detector.Names[index]] is Meaning.Rider or Meaning.MC or Meaning.UM ? 0.75 : 1);
                var moved = before.Where(old => old.Class == index && Math.Abs(Math.Log(old.Box.Height / box.Height)) < 0.3)
                    .Min(old => (double?)(old.Box.Centre - box.Centre).Length / height);
                glimpses.Add(new Glimpse(height, moved < 1.5 ? moved / (picture.TimeS - beforeS) : null));
            }

            (before, beforeS) = (now, picture.TimeS);
        }

        return glimpses;
    }

    // Vehicles stand up from the road, so more room is needed above the gates. Queues stretch back along the arms of a junction.
    private static Box AreaAround(Scene scene, double room)
    {
        var ends = scene.Gates.SelectMany(gate => new[] { gate.A, gate.B }).ToList();
        var sideways = scene.IsLine ? room : scene.Frame.Width;
        return Box.Between(
            Math.Floor(Math.Max(0, ends.Min(end => end.X) - sideways)),
            Math.Floor(Math.Max(0, ends.Min(end => end.Y) - (1.25 * room))),
            Math.Min(scene.Frame.Width, Math.Ceiling(ends.Max(end => end.X) + sideways)),
            Math.Min(scene.Frame.Height, Math.Ceiling(ends.Max(end => end.Y) + (0.75 * room))));
    }

    private static SearchPlan Sized(Scene scene, Box area, double scale, double maxPixels, Detector detector, double stepS)
    {
        scale = detector.FixedSize is var (width, height)
            ? Math.Min(width / area.Width, height / area.Height)
            : Math.Max(1, Math.Round(area.Width * Math.Min(scale, Math.Sqrt(maxPixels / area.Area)) / 32)) * 32 / area.Width;
        static int Even(double pixels) => Math.Max(16, (int)(pixels + 0.01) / 2 * 2);
        return new SearchPlan(scene.Frame, area, Even(area.Width * scale), Even(area.Height * scale), Math.Round(stepS, 3));
    }
}
