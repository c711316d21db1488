using OpenCvSharp;

namespace Simpang.Detect.Camera;

/// <summary>What a picture looks like as a whole.</summary>
/// <param name="Brightness">Mean grey level, where 16 is black and 235 white.</param>
/// <param name="Detail">Mean step in grey level between neighbouring cells.</param>
/// <param name="Changed">The share of cells that differ at all from the picture before.</param>
/// <param name="Moved">The share of the middle cells, where no vehicle can enter or leave the picture, in which something moved.</param>
internal readonly record struct Reading(float Brightness, float Detail, float Changed, float Moved);

/// <summary>Measures consecutive pictures on a grid of cells, each large enough to average the sensor's noise away.</summary>
internal sealed class PictureMeter : IDisposable
{
    /// <summary>Grey levels. A rider in shade on asphalt changes a cell by more than this; noise and compression by less.</summary>
    private const double Motion = 6;

    /// <summary>Grey levels. A repeated frame is not exactly equal once it has been compressed.</summary>
    private const double AnyChange = 2;

    private const int CellPx = 4;

    private readonly Mat cells = new();
    private readonly Mat previous = new();
    private readonly Mat searched = new();
    private readonly Mat difference = new();

    public Reading Read(Mat small)
    {
        Cv2.Resize(small, cells, new Size(Math.Max(2, small.Width / CellPx), Math.Max(2, small.Height / CellPx)), interpolation: InterpolationFlags.Area);
        var changed = previous.Empty() ? 1 : Differing(previous, AnyChange) / (float)cells.Total();
        var moved = 0f;
        if (!previous.Empty() && Differing(previous, Motion) > 0)
        {
            using var middle = difference[new Rect(cells.Width / 6, cells.Height / 6, cells.Width * 2 / 3, cells.Height * 2 / 3)];
            moved = Cv2.CountNonZero(middle) / (float)middle.Total();
        }

        cells.CopyTo(previous);

        using Mat left = cells.ColRange(0, cells.Width - 1), right = cells.ColRange(1, cells.Width);
        using Mat upper = cells.RowRange(0, cells.Height - 1), lower = cells.RowRange(1, cells.Height);
        var detail = (Cv2.Norm(left, right, NormTypes.L1) + Cv2.Norm(upper, lower, NormTypes.L1)) / (left.Total() + upper.Total());
        return new Reading((float)cells.Mean().Val0, (float)detail, changed, moved);
    }

    /// <summary>Compared with the last searched picture, not the last picture, so that a creeping queue adds up.</summary>
    public bool MovedSinceSearch() => searched.Empty() || Differing(searched, Motion) > 0;

    public void MarkSearched() => cells.CopyTo(searched);

    public void Dispose()
    {
        cells.Dispose();
        previous.Dispose();
        searched.Dispose();
        difference.Dispose();
    }

    private int Differing(Mat other, double levels)
    {
        Cv2.Absdiff(cells, other, difference);
        Cv2.Threshold(difference, difference, levels, 1, ThresholdTypes.Binary);
        return Cv2.CountNonZero(difference);
    }
}
