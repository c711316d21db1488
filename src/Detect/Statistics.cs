namespace Simpang.Detect;

internal static class Statistics
{
    public static double? Median(this IEnumerable<double> values) => values.Quantile(0.5);

    /// <summary>Null when there are no values.</summary>
    public static double? Quantile(this IEnumerable<double> values, double share)
    {
        var sorted = values.ToArray();
        if (sorted.Length == 0)
        {
            return null;
        }

        Array.Sort(sorted);
        var rank = share * (sorted.Length - 1);
        return double.Lerp(sorted[(int)rank], sorted[(int)Math.Ceiling(rank)], rank % 1);
    }

    /// <summary>The index of the first item whose key is at least <paramref name="value"/>, in a list sorted by that key.</summary>
    public static int FirstFrom<T>(this IReadOnlyList<T> items, double value, Func<T, double> key)
    {
        var (low, high) = (0, items.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = key(items[middle]) < value ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
