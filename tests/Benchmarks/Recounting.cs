using Simpang.Analysis.Counts;
using Simpang.Analysis.Sites;
using Simpang.Detect.Gates;
using Simpang.Detect.Search;
using static Simpang.Benchmarks.Bench;

namespace Simpang.Benchmarks;

/// <summary>Recounting a quarter-hour of the densest stored detections, and ten of them end to end.</summary>
internal static class Recounting
{
    public static void Run(Bench bench)
    {
        var (site, quarter, longer) = (bench.Shared("simulated/tripod/site.json"), bench.Shared("simulated/tripod/detections.csv.gz"), bench.Scratch("ten.csv.gz"));
        var footage = DetectionsFile.Read(quarter, Scene.Of(SiteFile.Read(site)));
        DetectionsFile.Write(longer, new Footage(
            [.. Enumerable.Range(0, 10).SelectMany(turn => footage.Detections.Select(detection => detection with { TimeS = detection.TimeS + (900 * turn) }))],
            footage.Coverage with { Filmed = [new Period(0, 9000)] }));

        Cost Recount(string detections) => Bench.Simpang("count", "--detections", detections, "--site", site, "--out", bench.Scratch("out"));
        var (one, ten) = (Recount(quarter), Recount(longer));
        Print($"15 minutes, {footage.Detections.Count} boxes", one);
        Print("150 minutes", ten);
        Print("  ratio of time", $"{ten.ClockS / one.ClockS,7:0.00}");
    }
}
