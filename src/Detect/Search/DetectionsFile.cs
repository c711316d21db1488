using System.Globalization;
using System.IO.Compression;
using Simpang.Analysis.Counts;
using Simpang.Analysis.Input;
using Simpang.Analysis.Output;
using Simpang.Analysis.Tables;
using Simpang.Detect.Gates;

namespace Simpang.Detect.Search;

/// <summary>detections.csv.gz, with detections.json beside it.</summary>
internal static class DetectionsFile
{
    public const string Name = "detections.csv.gz";

    private const long MaxBytes = 4L << 30;
    private const int MaxBoxesInFrame = 2000;

    private static readonly string[] Columns = ["time_s", "label", "score", "left", "top", "width", "height"];

    public static string CoveragePath(string path) =>
        Path.ChangeExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path, ".json");

    public static void Write(string path, Footage footage)
    {
        AtomicFile.Write(path, stream =>
        {
            using var text = new StreamWriter(new GZipStream(stream, CompressionLevel.Fastest), bufferSize: 1 << 16);
            var labels = footage.Detections.Select(detection => detection.Label).Distinct().ToDictionary(label => label, CsvOutput.Field);
            text.Write(string.Join(',', Columns) + "\n");
            foreach (var (timeS, label, score, box) in footage.Detections)
            {
                text.Write(string.Create(CultureInfo.InvariantCulture, $"{timeS},{labels[label]},{score},{box.Left},{box.Top},{box.Width},{box.Height}\n"));
            }
        });
        AtomicFile.WriteText(CoveragePath(path), Json.Write(footage.Coverage));
    }

    public static Footage Read(string path, Scene scene)
    {
        var detections = ReadRows(path);

        // Beside junction.csv, junction.json is the site.
        var hasCoverage = File.Exists(CoveragePath(path)) && Path.GetFullPath(CoveragePath(path)) != Path.GetFullPath(scene.Site.Source);
        var coverage = hasCoverage ? Json.Read<Coverage>(CoveragePath(path)) : Assumed(path, detections);
        if (coverage.Format > Coverage.CurrentFormat)
        {
            throw new InputException($"{CoveragePath(path)}: a newer Simpang wrote this file (format {coverage.Format}); upgrade to read it.");
        }

        if (coverage.Plan is { } plan && plan.Frame != scene.Frame)
        {
            throw new InputException($"{path}: the boxes are in a frame of {plan.Frame.Width} × {plan.Frame.Height}, but {scene.Site.Source} has {scene.Frame.Width} × {scene.Frame.Height}.");
        }

        if (coverage.Plan is { Area: var area } && !scene.Gates.All(gate => area.Inset(gate.A) > -1 && area.Inset(gate.B) > -1))
        {
            throw new InputException($"{path}: only x {area.Left} to {area.Right} and y {area.Top} to {area.Bottom} were searched, and a gate lies outside that; count the video again.");
        }

        if (coverage.Plan is null && detections.Count(detection => scene.Frame.Inset(detection.Box.Centre) < 0) > Math.Max(10, detections.Count / 4))
        {
            throw new InputException($"{path}: many boxes lie outside the frame of {scene.Frame.Width} × {scene.Frame.Height} in {scene.Site.Source}; the two must use the same pixels.");
        }

        return new Footage(detections, coverage);
    }

    private static List<Detection> ReadRows(string path)
    {
        using var table = TableReader.Open(path, Columns, MaxBytes);
        var at = Array.ConvertAll(Columns, table.Column);
        var (detections, labels, isSorted) = (new List<Detection>(), new Dictionary<string, string>(), true);
        float Pixels(int column, double least) => table.Number(at[column]) is var value && value >= least && value < 1e5
            ? (float)value
            : throw table.Mistake(at[column], $"{value} is not a possible {Columns[column]} in pixels.");

        while (table.Read())
        {
            var (timeS, label, score) = (table.Number(at[0]), table.Text(at[1]), table.Number(at[2]));
            if (timeS is < 0 or > Ingest.Recording.MaxDays * 86400)
            {
                throw table.Mistake(at[0], $"times are seconds from the start of the recording, up to {Ingest.Recording.MaxDays} days.");
            }

            if (label.Length == 0)
            {
                throw table.Mistake(at[1], "the cell is empty, and a label is needed.");
            }

            if (score is < 0 or > 1)
            {
                throw table.Mistake(at[2], "a score lies between 0 and 1.");
            }

            isSorted &= detections.Count == 0 || timeS >= detections[^1].TimeS;
            labels.TryAdd(label, label);
            detections.Add(new Detection(timeS, labels[label], (float)score, new Box(Pixels(3, -1e5), Pixels(4, -1e5), Pixels(5, 0), Pixels(6, 0))));
        }

        detections = isSorted ? detections : [.. detections.OrderBy(detection => detection.TimeS)];
        for (var i = MaxBoxesInFrame; i < detections.Count; i++)
        {
            if (detections[i].TimeS == detections[i - MaxBoxesInFrame].TimeS)
            {
                throw new InputException($"{path}: there are over {MaxBoxesInFrame} boxes at {detections[i].TimeS} s, which is the limit for one frame.");
            }
        }

        return detections;
    }

    private static Coverage Assumed(string path, List<Detection> detections)
    {
        if (detections.Count == 0)
        {
            throw new InputException($"{path}: there are no detections, and no {Path.GetFileName(CoveragePath(path))} beside it says what time was filmed.");
        }

        var times = detections.Select(detection => detection.TimeS).Distinct().Prepend(0).ToList();
        var steps = times.Zip(times.Skip(1), (from, to) => new Period(from, to)).Where(step => step.Seconds > 0).ToList();
        var endS = Math.Round(times[^1] + Math.Min(1, steps.Select(step => step.Seconds).Median() ?? 0.1), 3);
        return new Coverage
        {
            Inputs = [new InputFile(Path.GetFileName(path), new FileInfo(path).Length, 0, endS)],
            Filmed = [new Period(0, endS)],
        };
    }
}
